<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BatPVUgens">
  <ugen name="FrameCompare" reads-fft="true">
    <doc>The mean squared difference between the magnitudes of two FFT chains; similar spectra give small values.</doc>
    <rate name="control"/>
    <arg name="buffer1" type="fft">
      <doc>The first chain, made with a Hann window.</doc>
    </arg>
    <arg name="buffer2" type="fft">
      <doc>The second chain, of the same size and window.</doc>
    </arg>
    <arg name="wAmount" default="0.5">
      <doc>How strongly the differences are weighted by the energy of their region, 0 to 1.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="buffer1" arg="buffer1"/>
      <param name="buffer2" arg="buffer2"/>
      <param name="wAmount" arg="wAmount" default="0.5"/>
    </sclang-call>
  </ugen>
</ugens>
