<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="Panner">
    <doc>Places one channel in stereo, in surround or in an ambisonic field. It needs no plugin, and positions may move at control or audio rate.</doc>
    <call name="stereo" type-params="T extends GEIn, P extends GEIn = number" returns="GE&lt;Faster&lt;RateOf&lt;T>, RateOf&lt;P>>>">
      <doc>Pans between left and right at constant power.</doc>
      <arg name="in" ts-type="T">
        <doc>The signal to place.</doc>
      </arg>
      <arg name="position" default="0" ts-type="P">
        <doc>From -100 (left) to 100 (right). Values beyond stay at that side.</doc>
      </arg>
    </call>
    <call name="surround" type-params="T extends GEIn, A extends GEIn = number, E extends GEIn = number" returns="GE&lt;Faster&lt;RateOf&lt;T>, Faster&lt;RateOf&lt;A>, RateOf&lt;E>>>>">
      <doc>Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is silent.</doc>
      <arg name="in" ts-type="T">
        <doc>The signal to place.</doc>
      </arg>
      <arg name="layout" type="ge-string" ts-type="'5.1' | '7.1'">
        <doc>`'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair.</doc>
      </arg>
      <arg name="azimuth" default="0" ts-type="A">
        <doc>Degrees: 0 is in front, 90 left, -90 right and 180 behind.</doc>
      </arg>
      <arg name="elevation" default="0" ts-type="E">
        <doc>Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers.</doc>
      </arg>
    </call>
    <call name="ambisonic" type-params="T extends GEIn, A extends GEIn = number, E extends GEIn = number" returns="GE&lt;Faster&lt;RateOf&lt;T>, Faster&lt;RateOf&lt;A>, RateOf&lt;E>>>>">
      <doc>Encodes to B-format in ACN order with SN3D weights (AmbiX).</doc>
      <arg name="in" ts-type="T">
        <doc>The signal to place.</doc>
      </arg>
      <arg name="order" type="int">
        <doc>1, 2 or 3, for 4, 9 or 16 channels.</doc>
      </arg>
      <arg name="azimuth" default="0" ts-type="A">
        <doc>Degrees: 0 is in front, 90 left, -90 right and 180 behind.</doc>
      </arg>
      <arg name="elevation" default="0" ts-type="E">
        <doc>Degrees: 0 is the horizon, 90 above and -90 below.</doc>
      </arg>
    </call>
  </helper>
</helpers>
