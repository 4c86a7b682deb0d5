<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="UnpackFFT">
    <doc>
      <text>The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.</text>
      <sclang>It gives two lists, and not one interleaved.</sclang>
    </doc>
    <call returns="GE&lt;'demand'&gt;">
      <arg name="chain" type="fft">
        <doc>The FFT chain.</doc>
      </arg>
      <arg name="fftSize" type="int">
        <doc>The size of its buffer.</doc>
      </arg>
      <arg name="from" type="int" default="0">
        <doc>The first bin.</doc>
      </arg>
      <arg name="to" type="int" default="-1">
        <doc>The last bin; -1 is the one at half the sample rate.</doc>
      </arg>
    </call>
  </helper>

  <helper name="PV_Calc">
    <doc>
      <text>Computes a new spectrum from all magnitudes and phases of a chain.</text>
      <sclang>It is `pvcalc`.</sclang>
    </doc>
    <call returns="GE&lt;'control'&gt;">
      <arg name="chain" type="fft">
        <doc>The FFT chain.</doc>
      </arg>
      <arg name="fftSize" type="int">
        <doc>The size of its buffer.</doc>
      </arg>
      <arg name="fn" type="function" ts-type="(mags: GE&lt;'demand'&gt;[], phases: GE&lt;'demand'&gt;[]) =&gt; GEIn">
        <doc>Returns `[magnitudes, phases]`.</doc>
      </arg>
      <arg name="from" type="int" default="0">
        <doc>The first bin.</doc>
      </arg>
      <arg name="to" type="int" default="-1">
        <doc>The last bin; -1 is the one at half the sample rate.</doc>
      </arg>
      <arg name="clear" default="false">
        <doc>Whether to silence the bins outside that range.</doc>
      </arg>
    </call>
  </helper>

  <helper name="PV_Calc2">
    <doc>
      <text>Computes a new spectrum from those of two chains, and puts it into the first.</text>
      <sclang>It is `pvcalc2`.</sclang>
    </doc>
    <call returns="GE&lt;'control'&gt;">
      <arg name="chainA" type="fft">
        <doc>The first chain.</doc>
      </arg>
      <arg name="chainB" type="fft">
        <doc>The second chain.</doc>
      </arg>
      <arg name="fftSize" type="int">
        <doc>The size of its buffer.</doc>
      </arg>
      <arg name="fn" type="function" ts-type="(magsA: GE&lt;'demand'&gt;[], phasesA: GE&lt;'demand'&gt;[], magsB: GE&lt;'demand'&gt;[], phasesB: GE&lt;'demand'&gt;[]) =&gt; GEIn">
        <doc>Returns `[magnitudes, phases]`.</doc>
      </arg>
      <arg name="from" type="int" default="0">
        <doc>The first bin.</doc>
      </arg>
      <arg name="to" type="int" default="-1">
        <doc>The last bin; -1 is the one at half the sample rate.</doc>
      </arg>
      <arg name="clear" default="false">
        <doc>Whether to silence the bins outside that range.</doc>
      </arg>
    </call>
  </helper>

  <helper name="PV_Collect">
    <doc>
      <text>Changes each bin of a chain with a function.</text>
      <sclang>It is `pvcollect`.</sclang>
    </doc>
    <call returns="GE&lt;'control'&gt;">
      <arg name="chain" type="fft">
        <doc>The FFT chain.</doc>
      </arg>
      <arg name="fftSize" type="int">
        <doc>The size of its buffer.</doc>
      </arg>
      <arg name="fn" type="function" ts-type="(mag: GE&lt;'demand'&gt;, phase: GE&lt;'demand'&gt;, bin: number) =&gt; GEIn">
        <doc>Returns the new magnitude, or `[magnitude, phase]`.</doc>
      </arg>
      <arg name="from" type="int" default="0">
        <doc>The first bin.</doc>
      </arg>
      <arg name="to" type="int" default="-1">
        <doc>The last bin; -1 is the one at half the sample rate.</doc>
      </arg>
      <arg name="clear" default="false">
        <doc>Whether to silence the bins outside that range.</doc>
      </arg>
    </call>
  </helper>
</helpers>
