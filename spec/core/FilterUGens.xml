<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="APF">
    <doc>A two-pole filter that shifts phases and leaves every frequency at its level.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="radius" default="0.8">
      <doc>The radius of the poles, 0 to below 1; the nearer to 1, the more abruptly the phase turns.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="radius" arg="radius" default="0.8"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Amplitude" range="unipolar" sclang-range="bipolar">
    <doc>Follows the amplitude of a signal.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="attack" default="0.01">
      <doc>The seconds that the output takes to follow a rise.</doc>
    </arg>
    <arg name="release" default="0.01">
      <doc>The seconds that the output takes to follow a fall.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="attackTime" arg="attack" default="0.01"/>
      <param name="releaseTime" arg="release" default="0.01"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BAllPass">
    <doc>A biquad filter that shifts phases and leaves every frequency at its level.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BBandPass">
    <doc>A biquad band-pass filter.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="bw" default="1">
      <doc>The bandwidth in octaves.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="bw" arg="bw" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BBandStop">
    <doc>A biquad filter that takes out a band.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="bw" default="1">
      <doc>The bandwidth in octaves.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="bw" arg="bw" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BHiPass">
    <doc>A resonant biquad high-pass filter, 12 dB per octave.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>One over Q; the nearer to 0, the stronger the resonance.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BHiShelf">
    <doc>A biquad filter that boosts or cuts everything above a frequency.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>The middle of the slope, in Hz.</doc>
    </arg>
    <arg name="rs" default="1">
      <doc>One over the slope; 1 is the steepest that does not overshoot.</doc>
    </arg>
    <arg name="gain" default="0">
      <doc>The boost in dB; negative values cut.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rs" arg="rs" default="1"/>
      <param name="db" arg="gain" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BLowPass">
    <doc>A resonant biquad low-pass filter, 12 dB per octave.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>One over Q; the nearer to 0, the stronger the resonance.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BLowShelf">
    <doc>A biquad filter that boosts or cuts everything below a frequency.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>The middle of the slope, in Hz.</doc>
    </arg>
    <arg name="rs" default="1">
      <doc>One over the slope; 1 is the steepest that does not overshoot.</doc>
    </arg>
    <arg name="gain" default="0">
      <doc>The boost in dB; negative values cut.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rs" arg="rs" default="1"/>
      <param name="db" arg="gain" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BPF">
    <doc>A two-pole band-pass filter.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BPZ2">
    <doc>The fixed band-pass filter `(x[n] - x[n-2]) / 2`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BPeakEQ">
    <doc>A biquad filter that boosts or cuts one band.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="500">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <arg name="gain" default="0">
      <doc>The boost in dB; negative values cut.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="db" arg="gain" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BRF">
    <doc>A two-pole filter that takes out a band.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BRZ2">
    <doc>The fixed band-reject filter `(x[n] + x[n-2]) / 2`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Compander">
    <doc>Sets the gain of one signal by the level of another, to compress, limit, expand or gate it.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal whose gain is changed.</doc>
    </arg>
    <arg name="ctrl" rate="ugen">
      <doc>The signal whose level is measured, often `in` itself.</doc>
    </arg>
    <arg name="thresh" default="0.5">
      <doc>The amplitude of `ctrl` that divides the two ratios.</doc>
    </arg>
    <arg name="ratioBelow" default="1">
      <doc>The dB of output per dB of level below `thresh`; above 1 it expands or gates.</doc>
    </arg>
    <arg name="ratioAbove" default="1">
      <doc>The dB of output per dB of level above `thresh`; below 1 it compresses, so 0.25 is 4 to 1.</doc>
    </arg>
    <arg name="attack" default="0.01">
      <doc>The seconds to react to a rise in level.</doc>
    </arg>
    <arg name="release" default="0.1">
      <doc>The seconds to react to a fall in level.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="control" arg="ctrl" default="0"/>
      <param name="thresh" arg="thresh" default="0.5"/>
      <param name="slopeBelow" arg="ratioBelow" default="1"/>
      <param name="slopeAbove" arg="ratioAbove" default="1"/>
      <param name="clampTime" arg="attack" default="0.01"/>
      <param name="relaxTime" arg="release" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Decay">
    <doc>Turns each impulse into an exponential decay.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The impulses.</doc>
    </arg>
    <arg name="time" default="1">
      <doc>The time to fall by 60 dB, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="decayTime" arg="time" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Decay2">
    <doc>Turns each impulse into a rounded attack and an exponential decay.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The impulses.</doc>
    </arg>
    <arg name="attack" default="0.01">
      <doc>The 60 dB time of the rise, in seconds.</doc>
    </arg>
    <arg name="release" default="1">
      <doc>The 60 dB time of the fall, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="attackTime" arg="attack" default="0.01"/>
      <param name="decayTime" arg="release" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Delay1">
    <doc>Delays a signal by one sample, or at control rate by one block.</doc>
    <rate name="audio"/>
    <rate name="control">
      <arg name="x1" default-from="in"/>
    </rate>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="x1" default="0" since="3.14">
      <doc>The value that the input is taken to have had one sample before the start.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Delay2">
    <doc>Delays a signal by two samples, or at control rate by two blocks.</doc>
    <rate name="audio"/>
    <rate name="control">
      <arg name="x1" default-from="in"/>
      <arg name="x2" default-from="in"/>
    </rate>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="x1" default="0" since="3.14">
      <doc>The value that the input is taken to have had one sample before the start.</doc>
    </arg>
    <arg name="x2" default="0" since="3.14">
      <doc>The value that the input is taken to have had two samples before the start.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DetectSilence" range="unipolar" sclang-range="bipolar">
    <doc>Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to watch.</doc>
    </arg>
    <arg name="amp" default="0.0001">
      <doc>The amplitude up to which the signal counts as quiet.</doc>
    </arg>
    <arg name="dur" default="0.1">
      <doc>How long it must stay quiet, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens then: one of `DoneAction`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="amp" arg="amp" default="0.0001"/>
      <param name="time" arg="dur" default="0.1"/>
      <param name="doneAction" arg="doneAction" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FOS">
    <doc>A first-order filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + b1 * y[n-1]`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="a0" default="0">
      <doc>The gain of the present input.</doc>
    </arg>
    <arg name="a1" default="0">
      <doc>The gain of the input one sample ago.</doc>
    </arg>
    <arg name="b1" default="0">
      <doc>The gain of the output one sample ago.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="a0" arg="a0" default="0"/>
      <param name="a1" arg="a1" default="0"/>
      <param name="b1" arg="b1" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Formlet">
    <doc>A resonator whose ringing swells and then dies away, for making formants from impulses.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal that excites it.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of the ringing, in Hz.</doc>
    </arg>
    <arg name="attack" default="1">
      <doc>The 60 dB time of the rise, in seconds; equal to `decay`, it gives silence.</doc>
    </arg>
    <arg name="decay" default="1">
      <doc>The 60 dB time of the fall, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="attacktime" arg="attack" default="1"/>
      <param name="decaytime" arg="decay" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FreqShift">
    <doc>Moves every frequency of a signal by the same number of Hz.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to shift.</doc>
    </arg>
    <arg name="freq" default="0">
      <doc>The shift in Hz; negative values go down.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>The phase of the shifting oscillator, in radians.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="0"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HPF">
    <doc>A high-pass filter with a Butterworth response, 12 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HPZ1">
    <doc>The fixed high-pass filter `(x[n] - x[n-1]) / 2`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HPZ2">
    <doc>The fixed high-pass filter `(x[n] - 2 * x[n-1] + x[n-2]) / 4`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Hilbert">
    <doc>Gives two versions of a signal whose phases are 90 degrees apart.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to split.</doc>
    </arg>
    <output name="real"/>
    <output name="imag"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Integrator">
    <doc>Adds up a signal with a leak, `y[n] = x[n] + coeff * y[n-1]`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to add up.</doc>
    </arg>
    <arg name="coeff" default="1">
      <doc>The part of the sum that is kept at each sample, -1 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="coef" arg="coeff" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPF">
    <doc>A low-pass filter with a Butterworth response, 12 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPZ1">
    <doc>The fixed low-pass filter `(x[n] + x[n-1]) / 2`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPZ2">
    <doc>The fixed low-pass filter `(x[n] + 2 * x[n-1] + x[n-2]) / 4`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lag">
    <doc>Smooths a signal, which then nears each new value exponentially.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1">
      <doc>The seconds to cover 99.9% of a step.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTime" arg="time" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lag2">
    <doc>Smooths a signal as two `Lag`s in a row do.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1">
      <doc>The seconds to cover 99.9% of a step in each stage.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTime" arg="time" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lag2UD">
    <doc>A `Lag2` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1">
      <doc>The seconds to cover 99.9% of a step up in each stage.</doc>
    </arg>
    <arg name="timeDown" default="0.1">
      <doc>The seconds to cover 99.9% of a step down in each stage.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTimeU" arg="timeUp" default="0.1"/>
      <param name="lagTimeD" arg="timeDown" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lag3">
    <doc>Smooths a signal as three `Lag`s in a row do.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1">
      <doc>The seconds to cover 99.9% of a step in each stage.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTime" arg="time" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Lag3UD">
    <doc>A `Lag3` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1">
      <doc>The seconds to cover 99.9% of a step up in each stage.</doc>
    </arg>
    <arg name="timeDown" default="0.1">
      <doc>The seconds to cover 99.9% of a step down in each stage.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTimeU" arg="timeUp" default="0.1"/>
      <param name="lagTimeD" arg="timeDown" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LagUD">
    <doc>A `Lag` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1">
      <doc>The seconds to cover 99.9% of a step up.</doc>
    </arg>
    <arg name="timeDown" default="0.1">
      <doc>The seconds to cover 99.9% of a step down.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTimeU" arg="timeUp" default="0.1"/>
      <param name="lagTimeD" arg="timeDown" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LeakDC">
    <doc>Takes a constant offset out of a signal.</doc>
    <rate name="audio">
      <arg name="coeff" default="0.995"/>
    </rate>
    <rate name="control">
      <arg name="coeff" default="0.9"/>
    </rate>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="coeff">
      <doc>The feedback of the filter; the nearer to 1, the more bass it keeps.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="coef" arg="coeff" default="0.995"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="coef" arg="coeff" default="0.9"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Limiter">
    <doc>Keeps peaks under a level by looking ahead and turning the signal down.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to limit.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>The highest amplitude to let through.</doc>
    </arg>
    <arg name="dur" default="0.01" init="true">
      <doc>How far to look ahead, in seconds; the output is late by twice this.</doc>
      <must above="0" otherwise="hang"/>
      <must max="8200" rates="audio" otherwise="crash"/>
      <must max="240" rates="audio" otherwise="needs-memory"/>
      <must max="520000" rates="control" otherwise="crash"/>
      <must max="15000" rates="control" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="dur" arg="dur" default="0.01"/>
    </sclang-call>
  </ugen>

  <ugen name="Median">
    <doc>Gives the median of the last few samples, which removes short spikes.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="length" default="3" init="true" pos="1" type="ge-int">
      <doc>The number of samples, odd and from 1 to 31.</doc>
      <must min="1" otherwise="crash"/>
      <must max="32" otherwise="wrong-sound" so="only 32 values are used"/>
    </arg>
    <arg name="in" pos="0" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="length" arg="length" default="3"/>
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MidEQ">
    <doc>Boosts or cuts one band of a signal.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <arg name="gain" default="0">
      <doc>The boost in dB; negative values cut.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="db" arg="gain" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MoogFF">
    <doc>A low-pass filter modelled on the Moog ladder, 24 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="200">
      <doc>Cutoff frequency in Hz.</doc>
    </arg>
    <arg name="gain" default="2">
      <doc>The resonance, 0 to 4.</doc>
    </arg>
    <arg name="reset" default="closed" type="gate" per-block="true">
      <doc>Clears the state of the filter at each block while above 0.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="100"/>
      <param name="gain" arg="gain" default="2"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Normalizer">
    <doc>Brings the peaks of a signal to one level by looking ahead and turning it up or down.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to level.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>The peak amplitude to aim for.</doc>
    </arg>
    <arg name="dur" default="0.01" init="true">
      <doc>How far to look ahead, in seconds; the output is late by twice this.</doc>
      <must above="0" otherwise="hang"/>
      <must max="8200" rates="audio" otherwise="crash"/>
      <must max="240" rates="audio" otherwise="needs-memory"/>
      <must max="520000" rates="control" otherwise="crash"/>
      <must max="15000" rates="control" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="dur" arg="dur" default="0.01"/>
    </sclang-call>
  </ugen>

  <ugen name="OnePole">
    <doc>The one-pole filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * y[n-1]`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="coeff" default="0.5">
      <doc>Between -1 and 1; positive values make a low-pass, negative ones a high-pass.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="coef" arg="coeff" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="OneZero">
    <doc>The one-zero filter `y[n] = (1 - abs(coeff)) * x[n] + coeff * x[n-1]`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="coeff" default="0.5">
      <doc>From -1 to 1; 0.5 makes a low-pass, -0.5 a high-pass.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="coef" arg="coeff" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RHPF">
    <doc>A high-pass filter that resonates at its cutoff.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>One over Q; the nearer to 0, the stronger the resonance.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RLPF">
    <doc>A low-pass filter that resonates at its cutoff.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>One over Q; the nearer to 0, the stronger the resonance.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Ramp">
    <doc>Samples a signal at regular times, and moves to each sample in a straight line.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="dur" default="0.1">
      <doc>The seconds between samples.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="lagTime" arg="dur" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Resonz">
    <doc>A two-pole resonator whose gain at its centre does not depend on its bandwidth.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="bwr" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Ringz">
    <doc>A resonator that rings at one frequency for a given time.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal that excites it.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of the ringing, in Hz.</doc>
    </arg>
    <arg name="decay" default="1">
      <doc>The time to fall by 60 dB, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="decaytime" arg="decay" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SOS">
    <doc>A biquad filter given by its coefficients, `y[n] = a0 * x[n] + a1 * x[n-1] + a2 * x[n-2] + b1 * y[n-1] + b2 * y[n-2]`.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="a0" default="0">
      <doc>The gain of the present input.</doc>
    </arg>
    <arg name="a1" default="0">
      <doc>The gain of the input one sample ago.</doc>
    </arg>
    <arg name="a2" default="0">
      <doc>The gain of the input two samples ago.</doc>
    </arg>
    <arg name="b1" default="0">
      <doc>The gain of the output one sample ago.</doc>
    </arg>
    <arg name="b2" default="0">
      <doc>The gain of the output two samples ago.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="a0" arg="a0" default="0"/>
      <param name="a1" arg="a1" default="0"/>
      <param name="a2" arg="a2" default="0"/>
      <param name="b1" arg="b1" default="0"/>
      <param name="b2" arg="b2" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Slew">
    <doc>Limits how fast a signal can change.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen" setup="origin">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="up" default="1">
      <doc>The fastest rise, in units per second.</doc>
    </arg>
    <arg name="down" default="1">
      <doc>The fastest fall, in units per second.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="up" arg="up" default="1"/>
      <param name="dn" arg="down" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Slope">
    <doc>The rate at which a signal changes, in units per second.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TwoPole">
    <doc>A resonator given by its pair of poles; its gain is not normalised.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The angle of the poles, as a frequency in Hz.</doc>
    </arg>
    <arg name="radius" default="0.8">
      <doc>The radius of the poles, 0 to below 1; the nearer to 1, the louder and longer it rings.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="radius" arg="radius" default="0.8"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TwoZero">
    <doc>A notch filter given by its pair of zeros.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The angle of the zeros, as a frequency in Hz.</doc>
    </arg>
    <arg name="radius" default="0.8">
      <doc>The radius of the zeros; 1 makes the deepest notch.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="radius" arg="radius" default="0.8"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VarLag" internal="true">
    <doc>Moves to each new value of a signal in a straight line.</doc>
    <rate name="audio"/>
    <rate name="control">
      <arg name="in" rate="ugen"/>
    </rate>
    <arg name="in">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1">
      <doc>The seconds to reach a new value.</doc>
    </arg>
    <arg name="start" init="true">
      <doc>The value to start from.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="in" arg="in" default="0"/>
      <param name="time" arg="time" default="0.1"/>
      <param name="curvature" default="0"/>
      <param name="warp" default="5"/>
      <param name="start" arg="start"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
