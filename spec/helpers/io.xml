<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="WrapOut">
    <doc>Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it fades out and frees the synth.</doc>
    <call returns="void">
      <arg name="in">
        <doc>The signal to write.</doc>
      </arg>
      <arg name="fadeTime" default="0.02">
        <doc>The seconds that each fade takes; a negative number leaves out the fades and the gate.</doc>
      </arg>
    </call>
  </helper>
</helpers>
