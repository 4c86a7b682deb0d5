<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="DiskIn" reads-buf="true" side-effect="true" done-flag="true" writes-buf="true">
    <doc>Streams a sound file from disk, one frame per sample whatever the file's sample rate.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the file.</doc>
    </arg>
    <arg name="buf" type="buf" channels="numChannels">
      <doc>A buffer that was read from the file and left open; its frames should be a power of two, such as 65536.</doc>
    </arg>
    <arg name="loop" default="false" type="switch">
      <doc>1 to go round again at the end of the file, 0 to stop.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="bufnum" arg="buf"/>
      <param name="loop" arg="loop" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DiskOut" writes-buf="true" reads-buf="true" side-effect="true" overwrites="true">
    <doc>Streams a signal to a sound file, and gives the number of frames written.</doc>
    <rate name="audio"/>
    <arg name="buf" type="buf" channels="in">
      <doc>A buffer that was written to the file and left open; its frames should be a power of two, such as 65536.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen">
      <doc>The signal to record, with as many channels as the buffer.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="bufnum" arg="buf"/>
      <param name="channelsArray" arg="in"/>
    </sclang-call>
  </ugen>

  <ugen name="VDiskIn" reads-buf="true" side-effect="true" done-flag="true" writes-buf="true">
    <doc>Streams a sound file from disk at a speed that can change.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels in the file.</doc>
    </arg>
    <arg name="buf" type="buf" channels="numChannels">
      <doc>A buffer that was read from the file and left open; its frames should be a power of two, such as 65536.</doc>
    </arg>
    <arg name="speed" default="1">
      <doc>Frames per output sample; it cannot be negative, and must stay below the buffer's frames over twice the block size.</doc>
    </arg>
    <arg name="loop" default="false" type="switch">
      <doc>1 to go round again at the end of the file, 0 to stop.</doc>
    </arg>
    <arg name="sendId" default="0" type="ge-int">
      <doc>Unless 0, each refill of the buffer sends `/diskin` with the node ID, this number and the frames played.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="bufnum" arg="buf"/>
      <param name="rate" arg="speed" default="1"/>
      <param name="loop" arg="loop" default="0"/>
      <param name="sendID" arg="sendId" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
