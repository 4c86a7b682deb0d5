<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDTreeUGens">
  <ugen name="NearestN" reads-buf="true">
    <doc>Finds the points of a k-d tree that are nearest to a point. Each gives three outputs: its index, squared distance and label.</doc>
    <rate name="control"/>
    <arg name="treebuf" type="buf">
      <doc>The tree, with a frame for each node: two flags for missing children, the coordinates and a label.</doc>
    </arg>
    <arg name="gate" default="1" pos="2" type="gate">
      <doc>Searches while above 0, and otherwise holds the outputs.</doc>
    </arg>
    <arg name="num" type="int" ugen-in="true" default="1" pos="3">
      <doc>The number of points to find.</doc>
    </arg>
    <arg name="in" variadic="true" pos="1">
      <doc>The coordinates of the point.</doc>
    </arg>
    <arg name="numOutputs" type="int" count-of="num" times="3">
      <doc>The number of outputs.</doc>
    </arg>
    <output variadic="numOutputs"/>
    <sclang-call methods="kr">
      <param name="treebuf" arg="treebuf"/>
      <param name="in" arg="in"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="num" arg="num" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PlaneTree" reads-buf="true">
    <doc>Classifies a point with a binary tree of hyperplanes, and gives its path as a number.</doc>
    <rate name="control"/>
    <arg name="treebuf" type="buf">
      <doc>The tree, with a frame for each node: a point on the plane, its normal, and two flags for leaves.</doc>
    </arg>
    <arg name="gate" default="1" pos="2" type="gate">
      <doc>Classifies while above 0, and otherwise holds the output.</doc>
    </arg>
    <arg name="in" variadic="true" pos="1">
      <doc>The coordinates of the point.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="treebuf" arg="treebuf"/>
      <param name="in" arg="in"/>
      <param name="gate" arg="gate" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
