<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BhobFFT">
  <ugen name="PV_CommonMag" reads-fft="true" writes-fft="true">
    <doc>Keeps the bins whose magnitudes are nearly equal in two chains, and scales the rest.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="tolerance" default="0">
      <doc>Magnitudes that differ by less than this count as equal; at 0 none do.</doc>
    </arg>
    <arg name="remove" default="0">
      <doc>The gain of the bins that differ.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="tolerance" arg="tolerance" default="0"/>
      <param name="remove" arg="remove" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_CommonMul" reads-fft="true" writes-fft="true">
    <doc>Multiplies the magnitudes that are nearly equal in two chains, and scales the rest.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="tolerance" default="0">
      <doc>Magnitudes that differ by less than this count as equal; at 0 none do.</doc>
    </arg>
    <arg name="remove" default="0">
      <doc>The gain of the bins that differ.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="tolerance" arg="tolerance" default="0"/>
      <param name="remove" arg="remove" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Compander" reads-fft="true" writes-fft="true">
    <doc>Compresses or expands the magnitude of each bin.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="50">
      <doc>The magnitude at which the two slopes meet.</doc>
    </arg>
    <arg name="slopeBelow" default="1">
      <doc>The slope under the threshold; more than 1 makes quiet bins quieter.</doc>
    </arg>
    <arg name="slopeAbove" default="1">
      <doc>The slope over the threshold; less than 1 compresses.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="thresh" arg="thresh" default="50"/>
      <param name="slopeBelow" arg="slopeBelow" default="1"/>
      <param name="slopeAbove" arg="slopeAbove" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Cutoff" reads-fft="true" writes-fft="true">
    <doc>Clears the bins below or above a cutoff, fading the bin at the edge. The server takes the cutoff from the second argument.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="bufferB">
      <doc>The cutoff, not a chain: 0 to 1 clears that share of the bins from the bottom, 0 to -1 from the top.</doc>
    </arg>
    <arg name="wipe" default="0">
      <doc>Ignored by the server; give the cutoff as `bufferB`.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="wipe" arg="wipe" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagGate" reads-fft="true" writes-fft="true">
    <doc>Scales the bins that are weaker, or stronger, than a threshold.</doc>
    <rate name="control" method="apply"/>
    <arg name="buffer" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="thresh" default="1">
      <doc>A positive magnitude selects the bins below it, a negative one those above its absolute value.</doc>
    </arg>
    <arg name="remove" default="0">
      <doc>The gain of the selected bins.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="buffer" arg="buffer"/>
      <param name="thresh" arg="thresh" default="1"/>
      <param name="remove" arg="remove" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagMinus" reads-fft="true" writes-fft="true">
    <doc>Subtracts the magnitudes of the second chain from those of the first, stopping at 0.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="remove" default="1">
      <doc>Scales what is subtracted.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="remove" arg="remove" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_MagScale" reads-fft="true" writes-fft="true" reads-buf="true">
    <doc>Multiplies the magnitude of each bin by a value from a buffer.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The chain to change.</doc>
    </arg>
    <arg name="bufferB" type="buf">
      <doc>A buffer, not a chain or LocalBuf, with a gain for each bin. A fractional number blends it with the next buffer.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_Morph" reads-fft="true" writes-fft="true">
    <doc>Blends two chains by interpolating magnitudes and phases.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="morph" default="0">
      <doc>From 0 (the first chain) to 1 (the second).</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="morph" arg="morph" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_SoftWipe" reads-fft="true" writes-fft="true">
    <doc>Replaces the low or high bins of one chain with those of another, blending the bin at the edge.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="wipe" default="0">
      <doc>The share of bins replaced: 0 to 1 from the bottom, 0 to -1 from the top.</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="wipe" arg="wipe" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PV_XFade" reads-fft="true" writes-fft="true">
    <doc>Crossfades two chains by interpolating their complex bins.</doc>
    <rate name="control" method="apply"/>
    <arg name="bufferA" type="fft">
      <doc>The first chain, which receives the result.</doc>
    </arg>
    <arg name="bufferB" type="fft">
      <doc>The second chain, of the same size.</doc>
    </arg>
    <arg name="fade" default="0">
      <doc>From 0 (the first chain) to 1 (the second).</doc>
    </arg>
    <output name="chain" type="fft"/>
    <sclang-call methods="new">
      <param name="bufferA" arg="bufferA"/>
      <param name="bufferB" arg="bufferB"/>
      <param name="fade" arg="fade" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
