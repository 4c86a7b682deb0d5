<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="PhysicalIn">
    <doc>Reads the sound device's inputs.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="indices" default="0">
        <doc>The first input of each run of inputs, counted from 0.</doc>
      </arg>
      <arg name="numChannels" default="1" ts-type="number | readonly number[]">
        <doc>The length of each run; a shorter list repeats.</doc>
      </arg>
    </call>
  </helper>

  <helper name="SoundIn">
    <doc>Reads the sound device's inputs, one for each index.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="bus" default="0">
        <doc>The input, counted from 0.</doc>
      </arg>
    </call>
  </helper>

  <helper name="PhysicalOut">
    <doc>Writes each channel to the output of the sound device that its index names. Channels past the last index follow it in a row.</doc>
    <call name="ar" returns="void">
      <arg name="indices" default="0">
        <doc>The outputs, counted from 0.</doc>
      </arg>
      <arg name="in">
        <doc>The signal to write.</doc>
      </arg>
    </call>
  </helper>
</helpers>
