<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="JoshUGens">
  <ugen name="AtsAmp" reads-buf="true">
    <doc>Reads the amplitude of one partial of an ATS analysis.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="partialNum" default="0" type="ge-int">
      <doc>The index of the partial, from 0.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="partialNum" arg="partialNum" default="0"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsBand" reads-buf="true" random="true">
    <doc>Resynthesises one noise band of an ATS analysis.</doc>
    <rate name="audio"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="band" type="ge-int">
      <doc>The index of the band, from 0 to 24.</doc>
      <must above="-1" below="25" otherwise="stray-memory"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="band" arg="band"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsFreq" reads-buf="true">
    <doc>Reads the frequency of one partial of an ATS analysis, in Hz.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="partialNum" default="0" type="ge-int">
      <doc>The index of the partial, from 0.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="partialNum" arg="partialNum" default="0"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsNoiSynth" reads-buf="true" random="true">
    <doc>Resynthesises both the partials and the noise of an ATS analysis.</doc>
    <rate name="audio"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="numPartials" default="0" type="ge-int">
      <doc>The number of partials to play.</doc>
    </arg>
    <arg name="partialStart" default="0" type="ge-int">
      <doc>The first partial to play, from 0.</doc>
    </arg>
    <arg name="partialSkip" default="1" type="ge-int">
      <doc>The step from one played partial to the next.</doc>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <arg name="sinePct" default="1">
      <doc>A factor for the level of the partials.</doc>
    </arg>
    <arg name="noisePct" default="1">
      <doc>A factor for the level of the noise.</doc>
    </arg>
    <arg name="freqMul" default="1">
      <doc>A factor for every frequency.</doc>
    </arg>
    <arg name="freqAdd" default="0">
      <doc>An offset for every frequency, in Hz.</doc>
    </arg>
    <arg name="numBands" default="25" type="ge-int">
      <doc>The number of noise bands to play, up to 25.</doc>
    </arg>
    <arg name="bandStart" default="0" type="ge-int">
      <doc>The first band to play, from 0.</doc>
    </arg>
    <arg name="bandSkip" default="1" type="ge-int">
      <doc>The step from one played band to the next.</doc>
      <must max="24" otherwise="may-crash"/>
    </arg>
    <sclang-call methods="ar">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="numPartials" arg="numPartials" default="0"/>
      <param name="partialStart" arg="partialStart" default="0"/>
      <param name="partialSkip" arg="partialSkip" default="1"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="sinePct" arg="sinePct" default="1"/>
      <param name="noisePct" arg="noisePct" default="1"/>
      <param name="freqMul" arg="freqMul" default="1"/>
      <param name="freqAdd" arg="freqAdd" default="0"/>
      <param name="numBands" arg="numBands" default="25"/>
      <param name="bandStart" arg="bandStart" default="0"/>
      <param name="bandSkip" arg="bandSkip" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsNoise" reads-buf="true">
    <doc>Reads the level of one noise band of an ATS analysis.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="bandNum" default="0" type="ge-int">
      <doc>The index of the band, from 0 to 24.</doc>
      <must above="-1" below="25" otherwise="stray-memory"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="bandNum" arg="bandNum" default="0"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsParInfo" reads-buf="true" own-wires="true">
    <doc>Reads the amplitude and frequency of one partial of an ATS analysis.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="partialNum" default="0" type="ge-int">
      <doc>The index of the partial, from 0.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <output name="amp"/>
    <output name="freq"/>
    <sclang-call methods="ar kr">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="partialNum" arg="partialNum" default="0"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsPartial" reads-buf="true">
    <doc>Resynthesises one partial of an ATS analysis.</doc>
    <rate name="audio"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="partial" type="ge-int">
      <doc>The index of the partial, from 0.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <arg name="freqMul" default="1">
      <doc>A factor for every frequency.</doc>
    </arg>
    <arg name="freqAdd" default="0">
      <doc>An offset for every frequency, in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="partial" arg="partial"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="freqMul" arg="freqMul" default="1"/>
      <param name="freqAdd" arg="freqAdd" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AtsSynth" reads-buf="true">
    <doc>Resynthesises the partials of an ATS analysis with sine waves.</doc>
    <rate name="audio"/>
    <arg name="atsbuffer" type="buf">
      <doc>The buffer with the ATS data.</doc>
    </arg>
    <arg name="numPartials" default="0" type="ge-int">
      <doc>The number of partials to play.</doc>
    </arg>
    <arg name="partialStart" default="0" type="ge-int">
      <doc>The first partial to play, from 0.</doc>
    </arg>
    <arg name="partialSkip" default="1" type="ge-int">
      <doc>The step from one played partial to the next.</doc>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <arg name="freqMul" default="1">
      <doc>A factor for every frequency.</doc>
    </arg>
    <arg name="freqAdd" default="0">
      <doc>An offset for every frequency, in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="atsbuffer" arg="atsbuffer"/>
      <param name="numPartials" arg="numPartials" default="0"/>
      <param name="partialStart" arg="partialStart" default="0"/>
      <param name="partialSkip" arg="partialSkip" default="1"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="freqMul" arg="freqMul" default="1"/>
      <param name="freqAdd" arg="freqAdd" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="AudioMSG">
    <doc>A waveshaper built from sine functions, which adds harmonics.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to shape.</doc>
    </arg>
    <arg name="index" default="0">
      <doc>The amount of shaping in radians, usually from 0 to 2 pi.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="index" arg="index" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Balance" own-wires="true">
    <doc>Scales a signal so that its RMS level follows that of another.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to scale.</doc>
    </arg>
    <arg name="test">
      <doc>The signal whose level to match; at control rate, the RMS level itself.</doc>
    </arg>
    <arg name="hp" default="10">
      <doc>The cutoff of the smoothing of the levels, in Hz.</doc>
    </arg>
    <arg name="stor" default="0">
      <doc>Corresponds to the last argument of Csound's `balance`; leave it at 0.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="test" arg="test"/>
      <param name="hp" arg="hp" default="10"/>
      <param name="stor" arg="stor" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="CombLP">
    <doc>A comb filter with a gated input and a one-pole filter in its feedback loop.</doc>
    <rate name="audio"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="gate" default="1">
      <doc>A factor for the input; at 0 only the echoes go on.</doc>
    </arg>
    <arg name="maxdelaytime" default="0.2" init="true">
      <doc>The longest delay, in seconds.</doc>
    </arg>
    <arg name="delaytime" default="0.2">
      <doc>The delay in seconds.</doc>
      <must max="maxdelaytime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelaytime."/>
    </arg>
    <arg name="decaytime" default="1">
      <doc>The time in seconds for echoes to fall by 60 dB; a negative one inverts the feedback.</doc>
    </arg>
    <arg name="coef" default="0.5">
      <doc>The coefficient of the filter, between -1 and 1; positive values dull the echoes.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="maxdelaytime" arg="maxdelaytime" default="0.2"/>
      <param name="delaytime" arg="delaytime" default="0.2"/>
      <param name="decaytime" arg="decaytime" default="1"/>
      <param name="coef" arg="coef" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPCSynth" reads-buf="true" may-crash="It trusts its buffer to hold a linear-prediction analysis, so give it no other.">
    <doc>
      <text>Filters a signal by the coefficients of a linear-prediction analysis.</text>
      <sclang>sclang clips `pointer` to the range 0 to 1; here it is sent as it is.</sclang>
    </doc>
    <rate name="audio"/>
    <arg name="buffer" type="buf">
      <doc>The buffer with the LPC data.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="signal" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="pointer">
      <doc>The position in the analysis. Keep it from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="buffer" arg="buffer"/>
      <param name="signal" arg="signal"/>
      <param name="pointer" arg="pointer"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LPCVals" reads-buf="true">
    <doc>
      <text>Reads the pitch, level and prediction error of a linear-prediction analysis.</text>
      <sclang>sclang clips `pointer` to the range 0 to 1; here it is sent as it is.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="buffer" type="buf">
      <doc>The buffer with the LPC data.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="pointer">
      <doc>The position in the analysis. Keep it from 0 to 1.</doc>
    </arg>
    <output name="freq"/>
    <output name="rms"/>
    <output name="error"/>
    <sclang-call methods="ar kr" custom="true">
      <param name="buffer" arg="buffer"/>
      <param name="pointer" arg="pointer"/>
    </sclang-call>
  </ugen>

  <ugen name="Maxamp" side-effect="true" own-wires="true">
    <doc>Prints the peak amplitude of a signal at regular intervals.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to watch.</doc>
    </arg>
    <arg name="numSamps" default="1000">
      <doc>The interval, in samples.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="numSamps" arg="numSamps" default="1000"/>
    </sclang-call>
  </ugen>

  <ugen name="Metro" range="unipolar" sclang-range="bipolar">
    <doc>Gives single-sample impulses at a tempo.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bpm">
      <doc>The tempo, in beats per minute.</doc>
    </arg>
    <arg name="numBeats">
      <doc>The number of beats from one impulse to the next.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bpm" arg="bpm"/>
      <param name="numBeats" arg="numBeats"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MoogVCF">
    <doc>A resonant four-pole low-pass filter modelled on the Moog ladder.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="fco">
      <doc>The cutoff frequency, in Hz.</doc>
    </arg>
    <arg name="res">
      <doc>The resonance, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="fco" arg="fco"/>
      <param name="res" arg="res"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PVInfo" reads-buf="true">
    <doc>Reads the magnitude and frequency of one bin of a Csound phase-vocoder analysis.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="pvbuffer" type="buf">
      <doc>The buffer with the analysis.</doc>
    </arg>
    <arg name="binNum" default="0" type="ge-int">
      <doc>The index of the bin.</doc>
      <must above="-1" max="131072" otherwise="stray-memory"/>
      <must max="16384" otherwise="may-crash" so="the server can crash unless the buffer holds as many"/>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <output name="mag"/>
    <output name="freq"/>
    <sclang-call methods="ar kr">
      <param name="pvbuffer" arg="pvbuffer"/>
      <param name="binNum" arg="binNum" default="0"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PVSynth" reads-buf="true" own-wires="true">
    <doc>Resynthesises a Csound phase-vocoder analysis with sine waves.</doc>
    <rate name="audio"/>
    <arg name="pvbuffer" type="buf">
      <doc>The buffer with the analysis.</doc>
    </arg>
    <arg name="numBins" default="0" type="ge-int">
      <doc>The number of bins to play.</doc>
    </arg>
    <arg name="binStart" default="0" type="ge-int">
      <doc>The first bin to play.</doc>
    </arg>
    <arg name="binSkip" default="1" type="ge-int">
      <doc>The step from one played bin to the next.</doc>
    </arg>
    <arg name="filePointer" default="0">
      <doc>The position in the analysis, from 0 to 1.</doc>
    </arg>
    <arg name="freqMul" default="1">
      <doc>A factor for every frequency.</doc>
    </arg>
    <arg name="freqAdd" default="0">
      <doc>An offset for every frequency, in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="pvbuffer" arg="pvbuffer"/>
      <param name="numBins" arg="numBins" default="0"/>
      <param name="binStart" arg="binStart" default="0"/>
      <param name="binSkip" arg="binSkip" default="1"/>
      <param name="filePointer" arg="filePointer" default="0"/>
      <param name="freqMul" arg="freqMul" default="1"/>
      <param name="freqAdd" arg="freqAdd" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PanX" own-wires="true">
    <doc>Pans a signal with equal power along a row of speakers.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChans" type="int">
      <doc>The number of speakers.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to pan.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position, from 0 (the first speaker) to 1 (the last); beyond them the sound fades out.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="width" default="2">
      <doc>How many speakers the sound spreads over.</doc>
    </arg>
    <output variadic="numChans"/>
    <sclang-call methods="ar kr">
      <param name="numChans" arg="numChans"/>
      <param name="in" arg="in"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="width" arg="width" default="2"/>
    </sclang-call>
  </ugen>

  <ugen name="PosRatio" range="unipolar" sclang-range="bipolar">
    <doc>Measures the fraction of each cycle that a signal spends above 0.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="period" default="100">
      <doc>The least number of measurements per second, for when the signal does not cross 0.</doc>
    </arg>
    <arg name="thresh" default="0.1">
      <doc>The relative tolerance in comparing a cycle with the longer-term value.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="period" arg="period" default="100"/>
      <param name="thresh" arg="thresh" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="SinTone">
    <doc>A simple sine oscillator.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The frequency, in Hz.</doc>
    </arg>
    <arg name="phase" default="0" init="true">
      <doc>The starting phase, in radians.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TTendency" random="true" own-wires="true" immediate="true">
    <doc>Draws a random value from a choice of distributions at each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trigger" type="trig">
      <doc>Draws a value each time it rises above 0.</doc>
    </arg>
    <arg name="dist" default="0" type="ge-int">
      <doc>The number of the distribution; 0 is uniform, 1 favours low values, 2 high ones and 3 the middle.</doc>
    </arg>
    <arg name="parX" default="0">
      <doc>The first parameter of the distribution; for the uniform one, the lower bound.</doc>
    </arg>
    <arg name="parY" default="1">
      <doc>The second parameter of the distribution; for the uniform one, the upper bound.</doc>
    </arg>
    <arg name="parA" default="0">
      <doc>A further parameter, for distributions that need it.</doc>
    </arg>
    <arg name="parB" default="0">
      <doc>A further parameter, for distributions that need it.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trigger" arg="trigger"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="parX" arg="parX" default="0"/>
      <param name="parY" arg="parY" default="1"/>
      <param name="parA" arg="parA" default="0"/>
      <param name="parB" arg="parB" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WarpZ" reads-buf="true" random="true" own-wires="true">
    <doc>Stretches and transposes a buffer with overlapping grains, which can start at zero crossings.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of channels of the buffer.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="bufnum" default="0" type="buf" channels="numChannels" mono-without="interp">
      <doc>The buffer with the sound.</doc>
    </arg>
    <arg name="pointer" default="0">
      <doc>The position in the buffer, from 0 to 1.</doc>
    </arg>
    <arg name="freqScale" default="1">
      <doc>The playback speed within grains; 2 is an octave up.</doc>
    </arg>
    <arg name="windowSize" default="0.2">
      <doc>The length of a grain, in seconds.</doc>
    </arg>
    <arg name="envbufnum" default="-1" type="buf">
      <doc>A buffer with the grain envelope, or -1 for a Hann window.</doc>
    </arg>
    <arg name="overlaps" default="8">
      <doc>The number of grains that sound at once.</doc>
    </arg>
    <arg name="windowRandRatio" default="0">
      <doc>How much the grain length varies at random, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="1" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="zeroSearch" default="0">
      <doc>If above 0, grains start at a zero crossing after `pointer`.</doc>
    </arg>
    <arg name="zeroStart" default="0">
      <doc>How far a grain may move to meet a zero crossing of the one before, as a fraction of its length.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="pointer" arg="pointer" default="0"/>
      <param name="freqScale" arg="freqScale" default="1"/>
      <param name="windowSize" arg="windowSize" default="0.2"/>
      <param name="envbufnum" arg="envbufnum" default="-1"/>
      <param name="overlaps" arg="overlaps" default="8"/>
      <param name="windowRandRatio" arg="windowRandRatio" default="0"/>
      <param name="interp" arg="interp" default="1"/>
      <param name="zeroSearch" arg="zeroSearch" default="0"/>
      <param name="zeroStart" arg="zeroStart" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
