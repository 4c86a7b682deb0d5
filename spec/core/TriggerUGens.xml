<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="Poll" side-effect="true">
    <doc>
      <text>Prints a signal's value in the server's output.</text>
      <sclang>The result is not the signal, and a number as `trig` is not a frequency; `x.poll()` gives both.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen">
      <doc>Prints each time it rises above 0.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to print.</doc>
    </arg>
    <arg name="trigId" default="-1" type="ge-int" pos="3" sclang-name="trigid">
      <doc>If 0 or more, the value is also sent to clients in a `/tr` message with this id.</doc>
    </arg>
    <arg name="label" default="poll" type="ge-string" pos="2" sclang-default="made from the class of the input">
      <doc>The text before the value.</doc>
    </arg>
  </ugen>

  <ugen name="FreeSelf" side-effect="true">
    <doc>Frees its own synth on a trigger.</doc>
    <rate name="control"/>
    <arg name="trig" type="trig" sclang-name="in">
      <doc>Frees the synth on rising above 0.</doc>
    </arg>
  </ugen>
</ugens>
