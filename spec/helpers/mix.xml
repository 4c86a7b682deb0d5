<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="Mix">
    <doc>Adds channels together. Only the top level is summed, so several stereo pairs give one pair.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <arg name="elem" ts-type="T">
        <doc>The channels to add.</doc>
      </arg>
    </call>
    <call name="fill" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <doc>Calls a function several times and adds the results together.</doc>
      <arg name="n" type="int">
        <doc>How many signals to make.</doc>
      </arg>
      <arg name="fn" type="function" ts-type="(i: number) => T">
        <doc>Makes the signal for each index from 0.</doc>
      </arg>
    </call>
    <call name="mono" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <doc>Adds all channels, however nested, into one.</doc>
      <arg name="elem" ts-type="T">
        <doc>The channels to add.</doc>
      </arg>
    </call>
    <call name="fold" type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <doc>Passes a signal through a function several times in a row.</doc>
      <arg name="elem">
        <doc>The signal to start from.</doc>
      </arg>
      <arg name="n" type="int">
        <doc>How many stages there are.</doc>
      </arg>
      <arg name="fn" type="function" ts-type="(x: GE, i: number) => T">
        <doc>Makes a stage from the output of the one before and its index from 0.</doc>
      </arg>
    </call>
  </helper>
</helpers>
