<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BerlachUGens">
  <ugen name="BLBufRd" reads-buf="true">
    <doc>Reads a buffer with sinc interpolation, which limits aliasing when it is played faster.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bufnum" default="0" type="buf" channels="1">
      <doc>A mono buffer, which cannot be a LocalBuf.</doc>
    </arg>
    <arg name="phase" default="0" rate="ugen">
      <doc>The position in frames.</doc>
    </arg>
    <arg name="ratio" default="1">
      <doc>The playback speed that the filter is set for, 1 or more.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="phase" arg="phase" default="0"/>
      <param name="ratio" arg="ratio" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Clipper4">
    <doc>Clips a signal to a range, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo" default="-0.8">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="0.8">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo" default="-0.8"/>
      <param name="hi" arg="hi" default="0.8"/>
    </sclang-call>
  </ugen>

  <ugen name="Clipper8">
    <doc>Clips a signal to a range, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo" default="-0.8">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="0.8">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo" default="-0.8"/>
      <param name="hi" arg="hi" default="0.8"/>
    </sclang-call>
  </ugen>

  <ugen name="DriveNoise" random="true">
    <doc>Adds white noise that grows with the magnitude of the signal.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to roughen.</doc>
    </arg>
    <arg name="amount" default="1">
      <doc>The level of the noise.</doc>
    </arg>
    <arg name="multi" default="5" type="ge-int">
      <doc>How often the input is squared to scale the noise; larger values confine it to the peaks.</doc>
      <must max="100000000" otherwise="hang"/>
      <must max="10000" otherwise="may-crash" so="the server can stall"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="amount" arg="amount" default="1"/>
      <param name="multi" arg="multi" default="5"/>
    </sclang-call>
  </ugen>

  <ugen name="LPF1">
    <doc>A one-pole low-pass filter.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1000">
      <doc>Sets the cutoff, which lies near a third of this value in Hz.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1000"/>
    </sclang-call>
  </ugen>

  <ugen name="LPF18">
    <doc>A resonant three-pole low-pass filter with tanh distortion.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="100">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="res" default="1">
      <doc>The resonance, from 0 to about 1.</doc>
    </arg>
    <arg name="dist" default="0.4">
      <doc>The amount of distortion, from 0 up.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="100"/>
      <param name="res" arg="res" default="1"/>
      <param name="dist" arg="dist" default="0.4"/>
    </sclang-call>
  </ugen>

  <ugen name="LPFVS6">
    <doc>A low-pass filter whose slope can be varied up to 6 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1000">
      <doc>Sets the cutoff, which lies near half of this value in Hz.</doc>
    </arg>
    <arg name="slope" default="0.5">
      <doc>The steepness, from 0 (flat) to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1000"/>
      <param name="slope" arg="slope" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="OSFold4">
    <doc>Folds a signal into a range, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
    </sclang-call>
  </ugen>

  <ugen name="OSFold8">
    <doc>Folds a signal into a range, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
    </sclang-call>
  </ugen>

  <ugen name="OSTrunc4">
    <doc>Rounds a signal down to multiples of a step, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="quant" default="0.5">
      <doc>The size of the step.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="quant" arg="quant" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="OSTrunc8">
    <doc>Rounds a signal down to multiples of a step, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="quant" default="0.5">
      <doc>The size of the step.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="quant" arg="quant" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="OSWrap4">
    <doc>Wraps a signal into a range, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
    </sclang-call>
  </ugen>

  <ugen name="OSWrap8">
    <doc>Wraps a signal into a range, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="lo">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi">
      <doc>The upper bound.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
    </sclang-call>
  </ugen>

  <ugen name="PeakEQ2">
    <doc>A second-order parametric equaliser band.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1200">
      <doc>The centre of the band in Hz.</doc>
    </arg>
    <arg name="rs" default="1">
      <doc>The relative width of the band; larger is wider.</doc>
    </arg>
    <arg name="db" default="0">
      <doc>The boost or cut in decibels.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rs" arg="rs" default="1"/>
      <param name="db" arg="db" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PeakEQ4">
    <doc>A fourth-order parametric equaliser band.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="1200">
      <doc>The centre of the band in Hz.</doc>
    </arg>
    <arg name="rs" default="1">
      <doc>The relative width of the band; larger is wider.</doc>
    </arg>
    <arg name="db" default="0">
      <doc>The boost or cut in decibels.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1200"/>
      <param name="rs" arg="rs" default="1"/>
      <param name="db" arg="db" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SoftClipAmp4">
    <doc>Amplifies a signal and clips it softly, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="pregain" default="1">
      <doc>The gain before clipping.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="pregain" arg="pregain" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SoftClipAmp8">
    <doc>Amplifies a signal and clips it softly, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="pregain" default="1">
      <doc>The gain before clipping.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="pregain" arg="pregain" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SoftClipper4">
    <doc>Clips a signal softly, oversampled 4 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="SoftClipper8">
    <doc>Clips a signal softly, oversampled 8 times to reduce aliasing.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
    </sclang-call>
  </ugen>
</ugens>
