<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="SampleRate">
    <doc>The server's sample rate in Hz.</doc>
    <rate name="scalar"/>
  </ugen>

  <ugen name="BufRateScale" reads-buf="true">
    <doc>A buffer's sample rate divided by the server's, which is the speed that plays it at its own pitch.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="buf" type="buf" sclang-name="bufnum">
      <doc>The buffer.</doc>
    </arg>
  </ugen>

  <ugen name="PlayBuf" reads-buf="true" done-flag="true">
    <doc>Plays the sound in a buffer.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the buffer.</doc>
    </arg>
    <arg name="buf" type="buf" sclang-name="bufnum">
      <doc>The buffer to play.</doc>
    </arg>
    <arg name="speed" default="1" sclang-name="rate">
      <doc>Frames per output sample; negative plays backwards, and `BufRateScale` gives the true pitch.</doc>
    </arg>
    <arg name="trig" default="high" type="trig" sclang-name="trigger">
      <doc>Jumps to `offset` each time it rises above 0.</doc>
    </arg>
    <arg name="offset" default="0" sclang-name="startPos">
      <doc>The frame to start from.</doc>
    </arg>
    <arg name="loop" default="true" type="switch" sclang-default="0">
      <doc>1 to go round again at the end, 0 to stop.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens at the end, when not looping: one of `DoneAction`.</doc>
    </arg>
    <output variadic="numChannels"/>
  </ugen>

  <ugen name="DelayN">
    <doc>Delays a signal by a whole number of samples.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true" sclang-name="maxdelaytime">
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2" sclang-name="delaytime">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
    </arg>
  </ugen>

  <ugen name="CombC">
    <doc>A delay that feeds back on itself, with cubic interpolation.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true" sclang-name="maxdelaytime">
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2" sclang-name="delaytime">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
    </arg>
    <arg name="decayTime" default="1" sclang-name="decaytime">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
  </ugen>

  <ugen name="AllpassC">
    <doc>A feedback delay that leaves every frequency at its level, with cubic interpolation.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="maxDelayTime" default="0.2" init="true" sclang-name="maxdelaytime">
      <doc>The longest delay to make room for, in seconds.</doc>
    </arg>
    <arg name="delayTime" default="0.2" sclang-name="delaytime">
      <doc>The delay in seconds, up to `maxDelayTime`.</doc>
    </arg>
    <arg name="decayTime" default="1" sclang-name="decaytime">
      <doc>The seconds that the echoes take to fall by 60 dB; a negative time inverts the feedback.</doc>
    </arg>
  </ugen>
</ugens>
