<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDSparseUGens">
  <ugen name="MatchingP" reads-buf="true" own-wires="true">
    <doc>Describes each frame of a signal by a few atoms of a dictionary (matching pursuit). The outputs are a trigger, the residual, and an index and a weight for each atom found.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dict" default="0" type="buf">
      <must of="channels" equals="dictsize" otherwise="crash" remedy="Set dictsize to the number of channels."/>
      <doc>The dictionary, with one atom in each channel.</doc>
    </arg>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="dictsize" default="1" type="ge-int" init="true">
      <doc>The number of atoms in the dictionary.</doc>
      <must min="1" otherwise="crash"/>
    </arg>
    <arg name="ntofind" type="int" ugen-in="true" default="1">
      <doc>The number of atoms to find in each frame.</doc>
    </arg>
    <arg name="hop" default="1" init="true">
      <doc>The step between frames as a fraction of the atoms' length, up to 1.</doc>
      <must above="0" otherwise="crash"/>
    </arg>
    <arg name="method" default="0">
      <doc>Has no effect.</doc>
    </arg>
    <arg name="numOutputs" type="int" count-of="ntofind" times="2" plus="2">
      <doc>The number of outputs.</doc>
    </arg>
    <output variadic="numOutputs"/>
    <sclang-call methods="ar kr">
      <param name="dict" arg="dict" default="0"/>
      <param name="in" arg="in" default="0"/>
      <param name="dictsize" arg="dictsize" default="1"/>
      <param name="ntofind" arg="ntofind" default="1"/>
      <param name="hop" arg="hop" default="1"/>
      <param name="method" arg="method" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MatchingPResynth" reads-buf="true" own-wires="true">
    <doc>
      <text>Rebuilds a signal from the outputs of MatchingP.</text>
      <sclang>sclang takes `activs` as the remaining arguments.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="dict" type="buf">
      <doc>The dictionary, with one atom in each channel.</doc>
    </arg>
    <arg name="method" default="0">
      <doc>Reserved; leave it at 0.</doc>
    </arg>
    <arg name="numActivs" type="int" ugen-in="true" pos="5" count-of="activs">
      <doc>The number of pairs.</doc>
    </arg>
    <arg name="trigger" type="trig" rate="ugen">
      <doc>The trigger from MatchingP, which marks a new frame.</doc>
    </arg>
    <arg name="residual" default="0" rate="ugen">
      <doc>The residual, which is added to the result.</doc>
    </arg>
    <arg name="activs" variadic="true" tuple="2" rate="ugen">
      <doc>An index and a weight for each atom, in turn.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="dict" arg="dict"/>
      <param name="method" arg="method" default="0"/>
      <param name="trigger" arg="trigger"/>
      <param name="residual" arg="residual" default="0"/>
      <param name="activs" arg="activs"/>
    </sclang-call>
  </ugen>
</ugens>
