<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="Neuromodules">
  <ugen name="Dneuromodule" indiv="true">
    <doc>Streams of the states of a small recurrent neural network, one channel a neuron.</doc>
    <rate name="demand" method="apply"/>
    <arg name="numChannels" type="int" ugen-in="true">
      <doc>The number of neurons.</doc>
    </arg>
    <arg name="theta" variadic="true">
      <doc>The bias of each neuron: `numChannels` numbers or streams.</doc>
      <must of="count" min="numChannels" otherwise="stray-memory" remedy="Give theta and x a value for each channel, and weights one for each pair of channels."/>
    </arg>
    <arg name="x" variadic="true">
      <doc>The starting state of each neuron: `numChannels` numbers.</doc>
      <must of="count" min="numChannels" otherwise="stray-memory" remedy="Give theta and x a value for each channel, and weights one for each pair of channels."/>
    </arg>
    <arg name="weights" variadic="true">
      <doc>The connection matrix as a flat list of `numChannels` squared numbers or streams.</doc>
      <must of="count" min="numChannels" otherwise="stray-memory" remedy="Give theta and x a value for each channel, and weights one for each pair of channels."/>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr" custom="true">
      <param name="dt"/>
      <param name="numChannels" arg="numChannels"/>
      <param name="theta" arg="theta"/>
      <param name="x" arg="x"/>
      <param name="weights" arg="weights"/>
    </sclang-call>
    <sclang-call methods="new">
      <param name="numChannels" arg="numChannels"/>
      <param name="theta" arg="theta"/>
      <param name="x" arg="x"/>
      <param name="weights" arg="weights"/>
    </sclang-call>
  </ugen>
</ugens>
