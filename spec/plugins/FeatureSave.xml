<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="FeatureSave">
  <ugen name="FeatureSave" side-effect="true" indiv="true">
    <doc>Writes a set of values to a file at each trigger, for non-real-time analysis. The unit commands `createfile` and `closefile` open and close the file.</doc>
    <rate name="control"/>
    <arg name="numFeatures" type="int" ugen-in="true" pos="2" count-of="features">
      <doc>The number of features.</doc>
    </arg>
    <arg name="trig" pos="1">
      <doc>Values are written whenever this is at least -0.01, so an FFT chain can drive it. An ordinary trigger must be shifted to rest below that.</doc>
    </arg>
    <arg name="features" variadic="true" pos="0">
      <doc>The values to write.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="features" arg="features"/>
      <param name="trig" arg="trig"/>
    </sclang-call>
  </ugen>
</ugens>
