<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="RepeatChannels">
    <doc>Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOfChannels&lt;T&gt;&gt;">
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
    <call type-params="T extends GEIn" returns="GE&lt;RateOfChannels&lt;T&gt;&gt;">
      <arg name="elem" ts-type="T">
        <doc>The nested channels.</doc>
      </arg>
    </call>
  </helper>

  <helper name="NumChannels">
    <doc>The number of channels of a signal, as a constant.</doc>
    <call returns="GE&lt;'scalar'&gt;">
      <arg name="in">
        <doc>The signal to count; it is not heard.</doc>
      </arg>
    </call>
  </helper>

  <helper name="ChannelIndices">
    <doc>The constants 0, 1, 2 and so on, one for each channel of a signal.</doc>
    <call returns="GE&lt;'scalar'&gt;">
      <arg name="in">
        <doc>The signal to count; it is not heard.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Pad">
    <doc>Repeats the channels of a signal until it is as wide as another.</doc>
    <call type-params="T extends GEIn" returns="GE&lt;RateOfChannels&lt;T&gt;&gt;">
      <arg name="in" ts-type="T">
        <doc>The signal to widen.</doc>
      </arg>
      <arg name="to">
        <doc>The signal whose width to reach; it is not heard.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Zip">
    <doc>Interleaves channels: `Zip([a, b], [c, d])` gives `[a, c, b, d]`. It ends with the narrowest signal.</doc>
    <call type-params="T extends readonly GEIn[]" returns="GE&lt;RateOfChannels&lt;T&gt;&gt;">
      <arg name="elems" variadic="true" ts-type="T">
        <doc>The signals to interleave.</doc>
      </arg>
    </call>
  </helper>

  <helper name="Silent">
    <doc>Silence at audio rate.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="numChannels" type="int" default="1">
        <doc>How many channels.</doc>
      </arg>
    </call>
  </helper>
</helpers>
