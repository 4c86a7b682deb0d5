<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="KeyState" range="unipolar" gives="triggers">
    <doc>Tells whether a key is down on the server's machine.</doc>
    <rate name="control"/>
    <arg name="keyCode" type="ge-int">
      <doc>The key's code, which depends on the operating system.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The value while it is up.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The value while it is down.</doc>
    </arg>
    <arg name="lag" default="0.2">
      <doc>The smoothing time in seconds.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="keycode" arg="keyCode" default="0"/>
      <param name="minval" arg="lo" default="0"/>
      <param name="maxval" arg="hi" default="1"/>
      <param name="lag" arg="lag" default="0.2"/>
    </sclang-call>
  </ugen>

  <ugen name="MouseButton" range="unipolar" gives="triggers">
    <doc>Tells whether the mouse button is down on the server's machine.</doc>
    <rate name="control"/>
    <arg name="lo" default="0">
      <doc>The value while it is up.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The value while it is down.</doc>
    </arg>
    <arg name="lag" default="0.2">
      <doc>The smoothing time in seconds.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="minval" arg="lo" default="0"/>
      <param name="maxval" arg="hi" default="1"/>
      <param name="lag" arg="lag" default="0.2"/>
    </sclang-call>
  </ugen>

  <ugen name="MouseX" range="unipolar">
    <doc>
      <text>Follows the pointer's horizontal position on the server's machine.</text>
      <sclang>`warp` may also be `\linear` or `\exponential`.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="lo" default="0">
      <doc>The value at the left edge of the screen.</doc>
      <must not-zero="true" same-sign-as="hi" when="warp" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="hi" default="1">
      <doc>The value at the right edge.</doc>
      <must not-zero="true" when="warp" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="warp" default="0">
      <doc>0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0.</doc>
    </arg>
    <arg name="lag" default="0.2">
      <doc>The smoothing time in seconds.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="minval" arg="lo" default="0"/>
      <param name="maxval" arg="hi" default="1"/>
      <param name="warp" arg="warp" default="0"/>
      <param name="lag" arg="lag" default="0.2"/>
    </sclang-call>
  </ugen>

  <ugen name="MouseY" range="unipolar">
    <doc>
      <text>Follows the pointer's vertical position on the server's machine.</text>
      <sclang>`warp` may also be `\linear` or `\exponential`.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="lo" default="0">
      <doc>The value at the bottom of the screen.</doc>
      <must not-zero="true" same-sign-as="hi" when="warp" otherwise="nan" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="hi" default="1">
      <doc>The value at the top.</doc>
      <must not-zero="true" when="warp" otherwise="wrong-sound" so="the output falls to 0 at once" remedy="An exponential curve cannot touch or cross zero: use a small value such as 0.001."/>
    </arg>
    <arg name="warp" default="0">
      <doc>0 is linear; 1 is exponential, for which `lo` and `hi` must have the same sign and not be 0.</doc>
    </arg>
    <arg name="lag" default="0.2">
      <doc>The smoothing time in seconds.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="minval" arg="lo" default="0"/>
      <param name="maxval" arg="hi" default="1"/>
      <param name="warp" arg="warp" default="0"/>
      <param name="lag" arg="lag" default="0.2"/>
    </sclang-call>
  </ugen>
</ugens>
