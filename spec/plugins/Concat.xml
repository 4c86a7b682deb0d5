<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="Concat">
  <ugen name="Concat" random="true">
    <doc>Imitates one signal with short pieces of another, chosen by comparing four features.</doc>
    <rate name="audio"/>
    <arg name="control" rate="audio">
      <doc>The signal to imitate.</doc>
    </arg>
    <arg name="source" rate="audio">
      <doc>The signal from which the pieces are recorded.</doc>
    </arg>
    <arg name="storesize" default="1" init="true">
      <doc>How many seconds of the source are kept.</doc>
      <must above="0" otherwise="crash"/>
      <must max="25000" otherwise="crash"/>
      <must max="700" otherwise="needs-memory"/>
    </arg>
    <arg name="seektime" default="1">
      <doc>How far back the search begins, in seconds.</doc>
    </arg>
    <arg name="seekdur" default="1">
      <doc>How many seconds are searched from there.</doc>
    </arg>
    <arg name="matchlength" default="0.05">
      <doc>The length of a piece in seconds, in whole analysis frames.</doc>
    </arg>
    <arg name="freezestore" default="0" type="switch">
      <doc>Whether to stop recording the source.</doc>
    </arg>
    <arg name="zcr" default="1">
      <doc>How much the zero-crossing rate counts in the comparison.</doc>
    </arg>
    <arg name="lms" default="1">
      <doc>How much the log of the mean square amplitude counts.</doc>
    </arg>
    <arg name="sc" default="1">
      <doc>How much the spectral centroid counts.</doc>
    </arg>
    <arg name="st" default="0">
      <doc>How much the spectral tilt counts.</doc>
    </arg>
    <arg name="randscore" default="0">
      <doc>How much chance enters the choice of a piece.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="control" arg="control"/>
      <param name="source" arg="source"/>
      <param name="storesize" arg="storesize" default="1"/>
      <param name="seektime" arg="seektime" default="1"/>
      <param name="seekdur" arg="seekdur" default="1"/>
      <param name="matchlength" arg="matchlength" default="0.05"/>
      <param name="freezestore" arg="freezestore" default="0"/>
      <param name="zcr" arg="zcr" default="1"/>
      <param name="lms" arg="lms" default="1"/>
      <param name="sc" arg="sc" default="1"/>
      <param name="st" arg="st" default="0"/>
      <param name="randscore" arg="randscore" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Concat2" random="true">
    <doc>A revision of Concat, which imitates one signal with short pieces of another.</doc>
    <rate name="audio"/>
    <arg name="control" rate="audio">
      <doc>The signal to imitate.</doc>
    </arg>
    <arg name="source" rate="audio">
      <doc>The signal from which the pieces are recorded.</doc>
    </arg>
    <arg name="storesize" default="1" init="true">
      <doc>How many seconds of the source are kept.</doc>
      <must above="0" otherwise="crash"/>
      <must max="25000" otherwise="crash"/>
      <must max="700" otherwise="needs-memory"/>
    </arg>
    <arg name="seektime" default="1">
      <doc>How far back the search begins, in seconds.</doc>
    </arg>
    <arg name="seekdur" default="1">
      <doc>How many seconds are searched from there.</doc>
    </arg>
    <arg name="matchlength" default="0.05">
      <doc>The length of a piece in seconds, in whole analysis frames.</doc>
    </arg>
    <arg name="freezestore" default="0" type="switch">
      <doc>Whether to stop recording the source.</doc>
    </arg>
    <arg name="zcr" default="1">
      <doc>How much the zero-crossing rate counts in the comparison.</doc>
    </arg>
    <arg name="lms" default="1">
      <doc>How much the log of the mean square amplitude counts.</doc>
    </arg>
    <arg name="sc" default="1">
      <doc>How much the spectral centroid counts.</doc>
    </arg>
    <arg name="st" default="0">
      <doc>How much the spectral tilt counts.</doc>
    </arg>
    <arg name="randscore" default="0">
      <doc>How much chance enters the choice of a piece.</doc>
    </arg>
    <arg name="threshold" default="0.01">
      <doc>The level below which the source counts as too quiet to use.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="control" arg="control"/>
      <param name="source" arg="source"/>
      <param name="storesize" arg="storesize" default="1"/>
      <param name="seektime" arg="seektime" default="1"/>
      <param name="seekdur" arg="seekdur" default="1"/>
      <param name="matchlength" arg="matchlength" default="0.05"/>
      <param name="freezestore" arg="freezestore" default="0"/>
      <param name="zcr" arg="zcr" default="1"/>
      <param name="lms" arg="lms" default="1"/>
      <param name="sc" arg="sc" default="1"/>
      <param name="st" arg="st" default="0"/>
      <param name="randscore" arg="randscore" default="0"/>
      <param name="threshold" arg="threshold" default="0.01"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
