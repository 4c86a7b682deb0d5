<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="AY_UGen">
  <ugen name="AY">
    <doc>Emulates the three-voice AY-3-8910 or YM2149 sound chip. Its inputs are taken as whole numbers.</doc>
    <rate name="audio"/>
    <arg name="tonea" default="1777" type="ge-int">
      <doc>The period of voice A, 0 to 4095; a larger value sounds lower.</doc>
    </arg>
    <arg name="toneb" default="1666" type="ge-int">
      <doc>The period of voice B, 0 to 4095; a larger value sounds lower.</doc>
    </arg>
    <arg name="tonec" default="1555" type="ge-int">
      <doc>The period of voice C, 0 to 4095; a larger value sounds lower.</doc>
    </arg>
    <arg name="noise" default="1" type="ge-int">
      <doc>The period of the noise source, 0 to 31.</doc>
    </arg>
    <arg name="control" default="7" type="ge-int">
      <doc>A bit mask that turns on tone and noise for each voice; 0 is silent.</doc>
    </arg>
    <arg name="vola" default="15" type="ge-int">
      <doc>The level of voice A, 0 to 15 (to 31 on the YM chip).</doc>
    </arg>
    <arg name="volb" default="15" type="ge-int">
      <doc>The level of voice B, 0 to 15 (to 31 on the YM chip).</doc>
    </arg>
    <arg name="volc" default="15" type="ge-int">
      <doc>The level of voice C, 0 to 15 (to 31 on the YM chip).</doc>
    </arg>
    <arg name="envfreq" default="4" type="ge-int">
      <doc>The chip's setting for the speed of the envelope, 0 to 4095.</doc>
    </arg>
    <arg name="envstyle" default="1" type="ge-int">
      <doc>The shape of the envelope, 0 to 15.</doc>
    </arg>
    <arg name="chiptype" default="0" type="ge-int" init="true">
      <doc>0 for the AY chip, 1 for the YM.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="tonea" arg="tonea" default="1777"/>
      <param name="toneb" arg="toneb" default="1666"/>
      <param name="tonec" arg="tonec" default="1555"/>
      <param name="noise" arg="noise" default="1"/>
      <param name="control" arg="control" default="7"/>
      <param name="vola" arg="vola" default="15"/>
      <param name="volb" arg="volb" default="15"/>
      <param name="volc" arg="volc" default="15"/>
      <param name="envfreq" arg="envfreq" default="4"/>
      <param name="envstyle" arg="envstyle" default="1"/>
      <param name="chiptype" arg="chiptype" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
