<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="In" reads-bus="true">
    <doc>Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="bus" type="bus">
      <doc>The first bus to read.</doc>
    </arg>
    <arg name="numChannels" default="1" type="int">
      <doc>How many buses to read.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr">
      <param name="bus" arg="bus" default="0"/>
      <param name="numChannels" arg="numChannels" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="InFeedback" reads-bus="true">
    <doc>Reads audio buses, and also hears what was written in the previous block, so that it can follow synths that run later.</doc>
    <rate name="audio"/>
    <arg name="bus" type="bus">
      <doc>The first bus to read.</doc>
    </arg>
    <arg name="numChannels" type="int" default="1">
      <doc>How many buses to read.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="bus" arg="bus" default="0"/>
      <param name="numChannels" arg="numChannels" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="InTrig" reads-bus="true">
    <doc>Gives a control bus's value for one block each time the bus is set, and otherwise 0.</doc>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The first bus to read.</doc>
    </arg>
    <arg name="numChannels" type="int" default="1">
      <doc>How many buses to read.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="kr">
      <param name="bus" arg="bus" default="0"/>
      <param name="numChannels" arg="numChannels" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="LagIn" reads-bus="true">
    <doc>Reads control buses and smooths their changes.</doc>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The first bus to read.</doc>
    </arg>
    <arg name="numChannels" type="int" default="1">
      <must max="3" otherwise="may-crash" so="supernova can crash"/>
      <doc>How many buses to read.</doc>
    </arg>
    <arg name="time" default="0.1" init="true">
      <doc>The seconds that a change takes to come within 60 dB of its target.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="kr">
      <param name="bus" arg="bus" default="0"/>
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="lag" arg="time" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="LocalIn" reads-bus="true" role="feedback-in">
    <doc>
      <text>Reads what this synth's `LocalOut` wrote one block earlier, for feedback. A synth can have one at audio rate and one at control rate.</text>
      <sclang>It takes a number of channels, and then the initial values.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="init" variadic="true" default="0">
      <doc>One value for each channel, heard until `LocalOut` has written: `[0, 0]` is stereo.</doc>
    </arg>
    <output variadic="init"/>
    <sclang-call methods="ar kr" custom="true">
      <param name="numChannels" default="1"/>
      <param name="default" arg="init" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LocalOut" writes-bus="true" role="feedback-out">
    <doc>Sends channels back to this synth's `LocalIn` of the same rate, which gets them one block later.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" variadic="true" rate="ugen">
      <doc>The channels to feed back; as many as the `LocalIn` has.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="OffsetOut" writes-bus="true">
    <doc>An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.</doc>
    <rate name="audio"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar">
      <param name="bus" arg="bus"/>
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="Out" writes-bus="true">
    <doc>Adds a signal to what buses already carry in this block.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="bus" arg="bus"/>
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="ReplaceOut" writes-bus="true" overwrites="true">
    <doc>Writes a signal over what buses already carry.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="bus" arg="bus"/>
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="SharedIn" reads-bus="true">
    <doc>Reads control values that a server shares with the program it is embedded in. It is obsolete: use `In`.</doc>
    <rate name="control"/>
    <arg name="numChannels" type="int" default="1" pos="1">
      <doc>How many to read.</doc>
    </arg>
    <arg name="bus" default="0" pos="0">
      <doc>The first shared control to read.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="kr">
      <param name="bus" arg="bus" default="0"/>
      <param name="numChannels" arg="numChannels" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SharedOut" writes-bus="true">
    <doc>Writes control values that a server shares with the program it is embedded in. It is obsolete: use `Out`.</doc>
    <rate name="control"/>
    <arg name="bus">
      <doc>The shared control for the first channel.</doc>
    </arg>
    <arg name="channelsArray" variadic="true">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="kr">
      <param name="bus" arg="bus"/>
      <param name="channelsArray" arg="channelsArray"/>
    </sclang-call>
  </ugen>

  <ugen name="XOut" writes-bus="true" reads-bus="true" overwrites="true">
    <doc>Crossfades between what buses already carry and a signal.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bus" type="bus" pos="0">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="xfade" pos="2">
      <doc>The balance, from 0 (the buses stay as they are) to 1 (the signal replaces them).</doc>
    </arg>
    <arg name="in" variadic="true" pos="1" rate="ugen">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
    <sclang-call methods="ar kr">
      <param name="bus" arg="bus"/>
      <param name="xfade" arg="xfade"/>
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>
</ugens>
