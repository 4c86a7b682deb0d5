<?xml version="1.0" encoding="UTF-8"?>
<helpers version="1">
  <helper name="RepeatChannels">
    <doc>Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <arg name="a" ts-type="T">
        <doc>The channels to repeat.</doc>
      </arg>
      <arg name="num" type="int">
        <doc>How often each appears.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Flatten">
    <doc>Puts nested channels into one flat list.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOf&lt;T>>">
      <arg name="elem" ts-type="T">
        <doc>The nested channels.</doc>
      </arg>
    </call>
  </helper>
</helpers>
