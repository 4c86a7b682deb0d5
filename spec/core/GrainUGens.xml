<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="GrainBuf" reads-buf="true" own-wires="true">
    <doc>Plays a grain from a buffer on each trigger. A grain keeps the settings that it starts with.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels to pan across.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="buf" type="buf" demand="true" channels="1" rate="any">
      <doc>The mono buffer to take grains from.</doc>
    </arg>
    <arg name="speed" default="1" demand="true">
      <doc>The playback speed of a grain; negative plays backwards.</doc>
    </arg>
    <arg name="pos" default="0" demand="true">
      <doc>Where a grain starts, 0 to 1 across the buffer.</doc>
    </arg>
    <arg name="interp" default="2" type="ge-int" demand="true">
      <doc>1 for no interpolation, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="pan" default="0" demand="true">
      <doc>The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.</doc>
    </arg>
    <arg name="envBuf" default="-1" type="buf" demand="true" channels="1" rate="any">
      <doc>A mono buffer with the envelope of a grain, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" type="ge-int" init="true">
      <doc>The most grains that can sound at once; further ones are dropped.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="buf"/>
      <param name="rate" arg="speed" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envBuf" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainFM" reads-buf="true" own-wires="true">
    <doc>Plays a grain of a frequency-modulated sine on each trigger. A grain keeps the settings that it starts with.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels to pan across.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="carFreq" default="440" demand="true">
      <doc>The carrier frequency in Hz.</doc>
    </arg>
    <arg name="modFreq" default="200" demand="true">
      <doc>The modulator frequency in Hz.</doc>
    </arg>
    <arg name="index" default="1" demand="true">
      <doc>The modulation index: the peak deviation divided by `modFreq`.</doc>
    </arg>
    <arg name="pan" default="0" demand="true">
      <doc>The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.</doc>
    </arg>
    <arg name="envBuf" default="-1" type="buf" demand="true" channels="1" rate="any">
      <doc>A mono buffer with the envelope of a grain, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" type="ge-int" init="true">
      <doc>The most grains that can sound at once; further ones are dropped.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carFreq" default="440"/>
      <param name="modfreq" arg="modFreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envBuf" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainIn" reads-buf="true" own-wires="true">
    <doc>Cuts a grain out of a live signal on each trigger.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels to pan across.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut grains from.</doc>
    </arg>
    <arg name="pan" default="0" demand="true">
      <doc>The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.</doc>
    </arg>
    <arg name="envBuf" default="-1" type="buf" demand="true" channels="1" rate="any">
      <doc>A mono buffer with the envelope of a grain, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" type="ge-int" init="true">
      <doc>The most grains that can sound at once; further ones are dropped.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envBuf" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainSin" reads-buf="true" own-wires="true">
    <doc>Plays a grain of a sine wave on each trigger. A grain keeps the settings that it starts with.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels to pan across.</doc>
    </arg>
    <arg name="trig" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="freq" default="440" demand="true">
      <doc>The frequency of a grain in Hz.</doc>
    </arg>
    <arg name="pan" default="0" demand="true">
      <doc>The place of a grain: -1 to 1 from left to right for two channels, and round a ring of length 2 for more.</doc>
    </arg>
    <arg name="envBuf" default="-1" type="buf" demand="true" channels="1" rate="any">
      <doc>A mono buffer with the envelope of a grain, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" type="ge-int" init="true">
      <doc>The most grains that can sound at once; further ones are dropped.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trig" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envBuf" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Warp1" reads-buf="true" random="true" own-wires="true">
    <doc>Plays overlapping grains from a moving place in a buffer, so that time and pitch can change apart.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the buffer.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="buf" type="buf" channels="numChannels" mono-without="interp">
      <doc>The buffer to take grains from.</doc>
    </arg>
    <arg name="pos" default="0" demand="true">
      <doc>Where new grains start, 0 to 1 across the buffer.</doc>
    </arg>
    <arg name="speed" default="1" demand="true">
      <doc>The playback speed of a grain, which sets the pitch.</doc>
    </arg>
    <arg name="winSize" default="0.2" demand="true">
      <doc>The length of a grain in seconds.</doc>
    </arg>
    <arg name="envBuf" default="-1" type="buf" channels="1" rate="any">
      <must not-local="true" otherwise="may-crash" so="supernova can crash"/>
      <doc>A mono buffer with the envelope of a grain, or -1 for a Hann window.</doc>
    </arg>
    <arg name="overlaps" default="8" demand="true">
      <doc>How many grains sound at once.</doc>
    </arg>
    <arg name="winRand" default="0">
      <doc>How far the length of a grain may stray at random, as a fraction of `winSize`.</doc>
    </arg>
    <arg name="interp" default="1" type="ge-int">
      <doc>1 for no interpolation, 2 for linear, 4 for cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="bufnum" arg="buf" default="0"/>
      <param name="pointer" arg="pos" default="0"/>
      <param name="freqScale" arg="speed" default="1"/>
      <param name="windowSize" arg="winSize" default="0.2"/>
      <param name="envbufnum" arg="envBuf" default="-1"/>
      <param name="overlaps" arg="overlaps" default="8"/>
      <param name="windowRandRatio" arg="winRand" default="0"/>
      <param name="interp" arg="interp" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
