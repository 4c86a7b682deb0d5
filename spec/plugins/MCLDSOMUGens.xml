<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDSOMUGens">
  <ugen name="KMeansRT" reads-buf="true" writes-buf="true">
    <doc>Clusters points as they arrive, and gives the index of each one's cluster.</doc>
    <rate name="control"/>
    <arg name="bufnum" type="buf">
      <doc>A buffer for the centroids, with `k` frames and one channel more than a point has.</doc>
    </arg>
    <arg name="k" default="5" pos="2" type="ge-int">
      <doc>The number of clusters.</doc>
    </arg>
    <arg name="gate" default="1" pos="3" type="gate">
      <doc>Works while above 0, and otherwise holds the output.</doc>
    </arg>
    <arg name="reset" default="0" pos="4">
      <doc>When above 0, lets the centroids move as freely as at the start.</doc>
    </arg>
    <arg name="learn" default="1" pos="5" type="switch">
      <doc>Whether points move the centroids.</doc>
    </arg>
    <arg name="inputdata" variadic="true" pos="1">
      <doc>The coordinates of the point.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="bufnum" arg="bufnum"/>
      <param name="inputdata" arg="inputdata"/>
      <param name="k" arg="k" default="5"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="learn" arg="learn" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SOMAreaWr" reads-buf="true" writes-buf="true">
    <doc>Writes values to a neighbourhood of nodes, in a buffer laid out like a self-organising map.</doc>
    <rate name="control"/>
    <arg name="bufnum" type="buf" channels="inputdata">
      <doc>The buffer to write to, with `netsize ** numdims` frames and a channel for each value.</doc>
    </arg>
    <arg name="netsize" default="10" pos="3" type="ge-int" init="true">
      <doc>The number of nodes along each side of the map.</doc>
    </arg>
    <arg name="numdims" default="2" pos="4" type="ge-int" init="true">
      <doc>The number of dimensions of the map, from 1 to 4.</doc>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="nhood" default="0.5" pos="5">
      <doc>The size of the neighbourhood, from 0 (one node) to 1 (all).</doc>
    </arg>
    <arg name="gate" default="1" pos="6" type="gate">
      <doc>Writes while above 0.</doc>
    </arg>
    <arg name="inputdata" variadic="true" pos="1">
      <doc>The values to write.</doc>
    </arg>
    <arg name="coords" variadic="true" pos="2">
      <doc>The centre of the neighbourhood, with one coordinate for each dimension.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="bufnum" arg="bufnum"/>
      <param name="inputdata" arg="inputdata"/>
      <param name="coords" arg="coords"/>
      <param name="netsize" arg="netsize" default="10"/>
      <param name="numdims" arg="numdims" default="2"/>
      <param name="nhood" arg="nhood" default="0.5"/>
      <param name="gate" arg="gate" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="SOMRd" reads-buf="true">
    <doc>Gives the coordinates of the node of a self-organising map that is nearest to a point.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bufnum" type="buf" channels="inputdata">
      <doc>The map, with `netsize ** numdims` frames and a channel for each coordinate of a point.</doc>
    </arg>
    <arg name="netsize" default="10" pos="2" type="ge-int" init="true">
      <doc>The number of nodes along each side of the map.</doc>
    </arg>
    <arg name="numdims" type="int" ugen-in="true" default="2" pos="3">
      <doc>The number of dimensions of the map, from 1 to 4, and so of outputs.</doc>
    </arg>
    <arg name="gate" default="1" pos="4" type="gate">
      <doc>Takes in points while above 0.</doc>
    </arg>
    <arg name="inputdata" variadic="true" pos="1" rate="ugen">
      <doc>The coordinates of the point.</doc>
    </arg>
    <output variadic="numdims"/>
    <sclang-call methods="ar kr">
      <param name="bufnum" arg="bufnum"/>
      <param name="inputdata" arg="inputdata"/>
      <param name="netsize" default="10" arg="netsize"/>
      <param name="numdims" default="2" arg="numdims"/>
      <param name="gate" default="1" arg="gate"/>
    </sclang-call>
  </ugen>

  <ugen name="SOMTrain" reads-buf="true" writes-buf="true" done-flag="true">
    <doc>Trains a self-organising map, and gives the steps left, the squared error and the frame of the nearest node.</doc>
    <rate name="control"/>
    <arg name="bufnum" type="buf" channels="inputdata">
      <doc>The map, with `netsize ** numdims` frames and a channel for each coordinate of a point.</doc>
    </arg>
    <arg name="netsize" default="10" pos="2" type="ge-int" init="true">
      <doc>The number of nodes along each side of the map.</doc>
    </arg>
    <arg name="numdims" default="2" pos="3" type="ge-int" init="true">
      <doc>The number of dimensions of the map, from 1 to 4.</doc>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="traindur" default="5000" pos="4" init="true">
      <doc>The number of points to learn from.</doc>
    </arg>
    <arg name="nhood" default="0.5" pos="5" init="true">
      <doc>The starting size of the neighbourhood that a point moves, as a fraction of the map.</doc>
    </arg>
    <arg name="gate" default="1" pos="6" type="gate">
      <doc>Takes in points while above 0.</doc>
    </arg>
    <arg name="initweight" default="1" pos="7" init="true">
      <doc>How strongly the first points move the nodes.</doc>
    </arg>
    <arg name="inputdata" variadic="true" pos="1">
      <doc>The coordinates of the point.</doc>
    </arg>
    <output name="remaining"/>
    <output name="error"/>
    <output name="index"/>
    <sclang-call methods="kr">
      <param name="bufnum" arg="bufnum"/>
      <param name="inputdata" arg="inputdata"/>
      <param name="netsize" arg="netsize" default="10"/>
      <param name="numdims" arg="numdims" default="2"/>
      <param name="traindur" arg="traindur" default="5000"/>
      <param name="nhood" arg="nhood" default="0.5"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="initweight" arg="initweight" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
