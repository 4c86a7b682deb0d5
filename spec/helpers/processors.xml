<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="Changed">
    <doc>1 while a signal changes, and 0 while it holds still.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="input">
        <doc>The signal to watch.</doc>
      </arg>
      <arg name="threshold" default="0">
        <doc>Half the step from one sample to the next must pass this.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="input">
        <doc>The signal to watch.</doc>
      </arg>
      <arg name="threshold" default="0">
        <doc>Half the step from one sample to the next must pass this.</doc>
      </arg>
    </call>
  </helper>

  <helper name="VarLag">
    <doc>
      <text>Glides to each new value in a fixed time.</text>
      <sclang>There is no `warp` or `start`.</sclang>
    </doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="in">
        <doc>The signal to smooth.</doc>
      </arg>
      <arg name="time" default="0.1">
        <doc>The seconds that each glide takes.</doc>
      </arg>
      <arg name="curvature" default="0">
        <doc>0 is a straight line, and below 0 it moves fast first.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="in">
        <doc>The signal to smooth.</doc>
      </arg>
      <arg name="time" default="0.1">
        <doc>The seconds that each glide takes.</doc>
      </arg>
      <arg name="curvature" default="0">
        <doc>0 is a straight line, and below 0 it moves fast first.</doc>
      </arg>
    </call>
  </helper>

  <helper name="BLowPass4">
    <doc>A resonant low-pass filter of 24 dB an octave.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="in">
        <doc>The signal to filter.</doc>
      </arg>
      <arg name="freq" default="1200">
        <doc>The cutoff in Hz.</doc>
      </arg>
      <arg name="rq" default="1">
        <doc>The reciprocal of Q; lower values resonate more.</doc>
      </arg>
    </call>
  </helper>

  <helper name="BHiPass4">
    <doc>A resonant high-pass filter of 24 dB an octave.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="in">
        <doc>The signal to filter.</doc>
      </arg>
      <arg name="freq" default="1200">
        <doc>The cutoff in Hz.</doc>
      </arg>
      <arg name="rq" default="1">
        <doc>The reciprocal of Q; lower values resonate more.</doc>
      </arg>
    </call>
  </helper>

  <helper name="CompanderD">
    <doc>A compressor or expander that looks ahead by delaying its input for `clampTime`.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="in">
        <doc>The signal to process.</doc>
      </arg>
      <arg name="thresh" default="0.5">
        <doc>The amplitude at which the two slopes meet.</doc>
      </arg>
      <arg name="slopeBelow" default="1">
        <doc>The slope below it; above 1 it gates.</doc>
      </arg>
      <arg name="slopeAbove" default="1">
        <doc>The slope above it; below 1 it compresses.</doc>
      </arg>
      <arg name="clampTime" default="0.01">
        <doc>The seconds that a change of gain takes to set in.</doc>
      </arg>
      <arg name="relaxTime" default="0.01">
        <doc>The seconds that it takes to wear off.</doc>
      </arg>
    </call>
  </helper>
</helpers>
