<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDBufferUGens">
  <ugen name="ArrayMax">
    <doc>Gives the largest of several signals, and its index.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="array" variadic="true" rate="ugen">
      <doc>The signals to compare.</doc>
    </arg>
    <output name="value"/>
    <output name="index"/>
    <sclang-call methods="ar kr">
      <param name="array" arg="array"/>
    </sclang-call>
  </ugen>

  <ugen name="ArrayMin">
    <doc>Gives the smallest of several signals, and its index.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="array" variadic="true" rate="ugen">
      <doc>The signals to compare.</doc>
    </arg>
    <output name="value"/>
    <output name="index"/>
    <sclang-call methods="ar kr">
      <param name="array" arg="array"/>
    </sclang-call>
  </ugen>

  <ugen name="BufMax" reads-buf="true">
    <doc>Gives the largest sample in a buffer, and its index.</doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>The buffer, which is searched as if it were mono.</doc>
    </arg>
    <arg name="gate" default="1" type="gate">
      <doc>Searches while above 0.</doc>
    </arg>
    <output name="value"/>
    <output name="index"/>
    <sclang-call methods="kr">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="gate" arg="gate" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="BufMin" reads-buf="true">
    <doc>Gives the smallest sample in a buffer, and its index.</doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>The buffer, which is searched as if it were mono.</doc>
    </arg>
    <arg name="gate" default="1" type="gate">
      <doc>Searches while above 0.</doc>
    </arg>
    <output name="value"/>
    <output name="index"/>
    <sclang-call methods="kr">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="gate" arg="gate" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="GaussClass" reads-buf="true">
    <doc>Gives the index of the Gaussian class that best explains a point.</doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" pos="1" type="buf">
      <doc>A mono buffer that holds, for each class, its mean, its inverse covariance matrix, and its weight divided by the root of the covariance's determinant.</doc>
    </arg>
    <arg name="gate" default="0" pos="2" type="gate">
      <doc>Classifies while above 0, and otherwise holds the output. It is closed by default.</doc>
    </arg>
    <arg name="in" variadic="true" pos="0">
      <doc>The coordinates of the point.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="gate" arg="gate" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="ListTrig" reads-buf="true" range="unipolar" sclang-range="bipolar">
    <doc>
      <text>Gives triggers at the times listed in a buffer.</text>
      <sclang>In sclang `numframes` may be left out, which adds a BufFrames.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>A mono buffer of ascending times, in seconds.</doc>
    </arg>
    <arg name="reset" default="0" type="trig">
      <doc>Starts the list again when it rises above 0.</doc>
    </arg>
    <arg name="offset" default="0">
      <doc>A shift of the starting time, in seconds.</doc>
    </arg>
    <arg name="numframes">
      <doc>How many entries to use; `BufFrames.kr` gives them all.</doc>
    </arg>
    <sclang-call methods="kr" custom="true">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="offset" arg="offset" default="0"/>
      <param name="numframes" arg="numframes"/>
    </sclang-call>
  </ugen>

  <ugen name="ListTrig2" reads-buf="true" sclang-range="bipolar" range="unipolar">
    <doc>
      <text>Gives triggers at the intervals listed in a buffer.</text>
      <sclang>In sclang `numframes` may be left out, which adds a BufFrames.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>A mono buffer of intervals, in seconds.</doc>
    </arg>
    <arg name="reset" default="0" type="trig">
      <doc>Starts the list again when it rises above 0.</doc>
    </arg>
    <arg name="numframes">
      <doc>How many entries to use; `BufFrames.kr` gives them all.</doc>
    </arg>
    <sclang-call methods="kr" custom="true">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="numframes" arg="numframes"/>
    </sclang-call>
  </ugen>

  <ugen name="Logger" writes-buf="true" range="unipolar" sclang-range="bipolar" done-flag="true">
    <doc>Clears a buffer, then appends a frame at each trigger. The output is 1 until there is no more room, then 0.</doc>
    <rate name="control"/>
    <arg name="bufnum" default="0" pos="2" type="buf" channels="inputArray">
      <doc>The buffer to write to.</doc>
    </arg>
    <arg name="trig" default="0" type="trig">
      <doc>Stores a frame each time it rises above 0.</doc>
    </arg>
    <arg name="reset" default="0" pos="3" type="trig">
      <doc>Clears the buffer and goes back to its start.</doc>
    </arg>
    <arg name="inputArray" variadic="true" pos="0">
      <doc>The values to store, one for each channel of the buffer.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="inputArray" arg="inputArray"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="reset" arg="reset" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
