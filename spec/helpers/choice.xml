<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="SelectX">
    <doc>Picks one of several signals by index, and between whole numbers cross-fades at equal power.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
  </helper>

  <helper name="LinSelectX">
    <doc>Picks one of several signals by index, and between whole numbers cross-fades linearly.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
  </helper>

  <helper name="SelectXFocus">
    <doc>Mixes the signals that lie near an index, each the louder the nearer.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
      <arg name="focus" default="1">
        <doc>How fast the level falls with distance; at 1 it reaches zero one step away.</doc>
      </arg>
      <arg name="wrap" default="false" ts-type="boolean">
        <doc>Whether the last signal lies next to the first.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="which">
        <doc>The index, from 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
      <arg name="focus" default="1">
        <doc>How fast the level falls with distance; at 1 it reaches zero one step away.</doc>
      </arg>
      <arg name="wrap" default="false" ts-type="boolean">
        <doc>Whether the last signal lies next to the first.</doc>
      </arg>
    </call>
  </helper>

  <helper name="TChoose">
    <doc>Picks one of several signals at random on each trigger.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="trig">
        <doc>Picks anew each time it rises above 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="trig">
        <doc>Picks anew each time it rises above 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
    </call>
  </helper>

  <helper name="TWChoose">
    <doc>Picks one of several signals on each trigger, by weighted chance.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="trig">
        <doc>Picks anew each time it rises above 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
      <arg name="weights">
        <doc>The chance of each; they add up to 1 unless `normalize` is set.</doc>
      </arg>
      <arg name="normalize" default="false">
        <doc>Whether to scale the weights so that they add up to 1.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="trig">
        <doc>Picks anew each time it rises above 0.</doc>
      </arg>
      <arg name="array">
        <doc>The signals.</doc>
      </arg>
      <arg name="weights">
        <doc>The chance of each; they add up to 1 unless `normalize` is set.</doc>
      </arg>
      <arg name="normalize" default="false">
        <doc>Whether to scale the weights so that they add up to 1.</doc>
      </arg>
    </call>
  </helper>
</helpers>
