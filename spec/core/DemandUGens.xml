<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="Dseq" indiv="true">
    <doc>A stream of the items of a list, in order.</doc>
    <rate name="demand" method="apply"/>
    <arg name="repeats" default="1" pos="1">
      <doc>How often to go through the list; `Infinity` never ends.</doc>
    </arg>
    <arg name="seq" variadic="true" pos="0" sclang-name="list">
      <doc>The items; one that is a stream is played to its end.</doc>
    </arg>
  </ugen>

  <ugen name="Demand" done-flag="true">
    <doc>
      <text>Takes the next value of each stream on a trigger, and holds it.</text>
      <sclang>The streams come before `reset`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" type="trig" rate="ugen" pos="0">
      <doc>Takes new values each time it rises above 0.</doc>
    </arg>
    <arg name="reset" default="low" type="trig" pos="2">
      <doc>Restarts the streams each time it rises above 0.</doc>
    </arg>
    <arg name="in" variadic="true" demand="true" pos="1" sclang-name="demandUGens">
      <doc>The streams, each of which gets an output.</doc>
    </arg>
    <output variadic="in"/>
  </ugen>

  <ugen name="Duty">
    <doc>
      <text>Takes values from a stream, and holds each for a given time.</text>
      <sclang>`level` comes before `reset`, and has no default.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dur" default="1" demand="true" pos="0">
      <doc>The seconds to hold each value; it may be a stream.</doc>
    </arg>
    <arg name="reset" default="low" type="trig" demand="true" pos="2">
      <doc>Restarts both streams on rising above 0; a stream here gives the seconds between restarts.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action" pos="3">
      <doc>What happens when a stream ends: one of `DoneAction`.</doc>
    </arg>
    <arg name="level" demand="true" pos="1">
      <doc>The stream of values.</doc>
    </arg>
  </ugen>
</ugens>
