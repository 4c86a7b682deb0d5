<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="PackFFT" writes-fft="true" reads-fft="true">
    <doc>
      <text>Writes magnitudes and phases into the bins of an FFT chain at each frame.</text>
      <sclang>The last bin defaults to half the FFT size.</sclang>
    </doc>
    <rate name="control" method="apply"/>
    <arg name="chain" type="fft" pos="0">
      <doc>The FFT chain to write into.</doc>
    </arg>
    <arg name="fftSize" type="ge-int" pos="1" init="true">
      <doc>The size of the chain's FFT.</doc>
    </arg>
    <arg name="from" type="ge-int" default="0" pos="3" init="true">
      <doc>The first bin to write.</doc>
    </arg>
    <arg name="to" type="ge-int" pos="4" init="true">
      <doc>The last bin to write, at most `fftSize / 2`.</doc>
    </arg>
    <arg name="clear" type="switch" default="false" pos="5" init="true">
      <doc>Whether to silence the other bins.</doc>
    </arg>
    <arg name="values" variadic="true" prepend-size="true" pos="2" demand="true">
      <doc>A magnitude and a phase for each bin from `from` to `to`, in one flat list.</doc>
      <must of="count" equals="2 * to - 2 * from + 2" otherwise="refused" says="needs a magnitude and a phase for each bin from {from} to {to}, which makes {limit} values, but got {value}."/>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new" custom="true">
      <param name="chain" arg="chain"/>
      <param name="bufsize" arg="fftSize"/>
      <param name="magsphases" arg="values"/>
      <param name="frombin" arg="from" default="0"/>
      <param name="tobin" arg="to"/>
      <param name="zeroothers" arg="clear" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Unpack1FFT" reads-fft="true" indiv="true">
    <doc>A stream of the magnitude or phase of one bin of an FFT chain.</doc>
    <rate name="demand" method="apply"/>
    <arg name="chain" type="fft">
      <doc>The FFT chain to read.</doc>
    </arg>
    <arg name="fftSize" type="ge-int" init="true">
      <doc>The size of the chain's FFT.</doc>
    </arg>
    <arg name="bin" type="ge-int" init="true">
      <doc>The bin, from 0 to `fftSize / 2`.</doc>
      <must min="0" max="0.5 * samples(chain)" otherwise="stray-memory"/>
      <must max="131072" otherwise="crash"/>
    </arg>
    <arg name="which" default="0" type="ge-int" init="true">
      <doc>0 for the magnitude, or 1 for the phase in radians.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="chain" arg="chain"/>
      <param name="bufsize" arg="fftSize"/>
      <param name="binindex" arg="bin"/>
      <param name="whichmeasure" arg="which" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
