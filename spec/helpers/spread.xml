<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="Splay">
    <doc>Spreads channels evenly across the stereo field, and mixes them.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="inArray">
        <doc>The channels to spread.</doc>
      </arg>
      <arg name="spread" default="1">
        <doc>The width: 0 puts all at `center`, and 1 reaches from left to right.</doc>
      </arg>
      <arg name="level" default="1">
        <doc>The gain.</doc>
      </arg>
      <arg name="center" default="0">
        <doc>The middle of the spread, from -1 (left) to 1 (right).</doc>
      </arg>
      <arg name="levelComp" default="true">
        <doc>Whether to lower the level as channels are added: by their square root at audio rate, and by their number at control rate.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="inArray">
        <doc>The channels to spread.</doc>
      </arg>
      <arg name="spread" default="1">
        <doc>The width: 0 puts all at `center`, and 1 reaches from left to right.</doc>
      </arg>
      <arg name="level" default="1">
        <doc>The gain.</doc>
      </arg>
      <arg name="center" default="0">
        <doc>The middle of the spread, from -1 (left) to 1 (right).</doc>
      </arg>
      <arg name="levelComp" default="true">
        <doc>Whether to lower the level as channels are added: by their square root at audio rate, and by their number at control rate.</doc>
      </arg>
    </call>
  </helper>

  <helper name="SplayAz">
    <doc>
      <text>Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.</text>
      <sclang>`level` comes after `center`, the first channel and not the middle one sits at `center`, `orient` is 0, and the level is not lowered as channels are added.</sclang>
    </doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="numChannels" type="int">
        <doc>The number of speakers.</doc>
      </arg>
      <arg name="in">
        <doc>The channels to spread.</doc>
      </arg>
      <arg name="spread" default="1">
        <doc>The share of the way from the first speaker to the last that the channels cover.</doc>
      </arg>
      <arg name="center" default="0">
        <doc>The position of the first channel; 2 is once round the ring.</doc>
      </arg>
      <arg name="level" default="1">
        <doc>The gain.</doc>
      </arg>
      <arg name="width" default="2">
        <doc>The number of speakers that each channel covers.</doc>
      </arg>
      <arg name="orient" default="0">
        <doc>0 puts a speaker straight ahead, and 0.5 the gap between two.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="numChannels" type="int">
        <doc>The number of speakers.</doc>
      </arg>
      <arg name="in">
        <doc>The channels to spread.</doc>
      </arg>
      <arg name="spread" default="1">
        <doc>The share of the way from the first speaker to the last that the channels cover.</doc>
      </arg>
      <arg name="center" default="0">
        <doc>The position of the first channel; 2 is once round the ring.</doc>
      </arg>
      <arg name="level" default="1">
        <doc>The gain.</doc>
      </arg>
      <arg name="width" default="2">
        <doc>The number of speakers that each channel covers.</doc>
      </arg>
      <arg name="orient" default="0">
        <doc>0 puts a speaker straight ahead, and 0.5 the gap between two.</doc>
      </arg>
    </call>
  </helper>
</helpers>
