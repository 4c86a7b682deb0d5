<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="PredPrey">
  <ugen name="ArneodoCoulletTresser">
    <doc>A chaotic model of three competing populations.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>Steps per second.</doc>
    </arg>
    <arg name="alpha" default="1.5">
      <doc>The parameter that leads from cycles to chaos, from 0 to 2.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of a step, which sets the pitch.</doc>
    </arg>
    <arg name="xi" default="0.5">
      <doc>The starting x; changing it restarts the model.</doc>
    </arg>
    <arg name="yi" default="0.5">
      <doc>The starting y; changing it restarts the model.</doc>
    </arg>
    <arg name="zi" default="0.5">
      <doc>The starting z; changing it restarts the model.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="alpha" arg="alpha" default="1.5"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0.5"/>
      <param name="yi" arg="yi" default="0.5"/>
      <param name="zi" arg="zi" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LotkaVolterra">
    <doc>The populations of prey and predators, by `x' = x * (a - b * y)` and `y' = y * (c * x - d)`.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>Steps per second.</doc>
    </arg>
    <arg name="a" default="1.5">
      <doc>The birth rate of the prey, from 0 to about 5.</doc>
    </arg>
    <arg name="b" default="1.5">
      <doc>How fast predators reduce the prey, from 0 to about 5.</doc>
    </arg>
    <arg name="c" default="0.5">
      <doc>How fast prey increases the predators, from 0 to about 5.</doc>
    </arg>
    <arg name="d" default="1.5">
      <doc>The death rate of the predators, from 0 to about 5.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of a step, which sets the pitch.</doc>
    </arg>
    <arg name="xi" default="1">
      <doc>The starting x; changing it restarts the model.</doc>
    </arg>
    <arg name="yi" default="0.2">
      <doc>The starting y; changing it restarts the model.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="1.5"/>
      <param name="b" arg="b" default="1.5"/>
      <param name="c" arg="c" default="0.5"/>
      <param name="d" arg="d" default="1.5"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="1"/>
      <param name="yi" arg="yi" default="0.2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
