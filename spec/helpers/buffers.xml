<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="LocalTable">
    <doc>
      <text>A LocalBuf that is filled with values when the synth starts.</text>
      <sclang>It is `LocalBuf.newFrom`.</sclang>
    </doc>
    <call returns="GE&lt;'scalar'&gt;">
      <arg name="values">
        <doc>The samples, or a list of frames for several channels.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Tap">
    <doc>Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="bufnum" type="buf">
        <doc>The buffer.</doc>
      </arg>
      <arg name="numChannels" type="int" default="1">
        <doc>Its number of channels.</doc>
      </arg>
      <arg name="delaytime" default="0.2">
        <doc>The delay in seconds, read when the synth starts.</doc>
      </arg>
    </call>
  </helper>
</helpers>
