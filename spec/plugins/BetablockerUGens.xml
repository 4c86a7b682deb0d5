<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BetablockerUGens">
  <ugen name="BBlockerBuf" reads-buf="true" writes-buf="true" random="true" indiv="true">
    <doc>Runs a BetaBlocker virtual machine, giving its program counter and then its eight stack values, scaled to -1 to 1.</doc>
    <rate name="audio"/>
    <arg name="bufnum" default="0" pos="1" type="buf">
      <doc>The buffer that holds the program and its memory, which the program may change.</doc>
      <must of="samples" min="256" otherwise="stray-memory"/>
    </arg>
    <arg name="freq" pos="0">
      <doc>Instructions per second.</doc>
    </arg>
    <arg name="startpoint" default="0">
      <doc>The address at which the program starts.</doc>
    </arg>
    <output name="counter"/>
    <output name="stack0"/>
    <output name="stack1"/>
    <output name="stack2"/>
    <output name="stack3"/>
    <output name="stack4"/>
    <output name="stack5"/>
    <output name="stack6"/>
    <output name="stack7"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="startpoint" arg="startpoint" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DetaBlockerBuf" reads-buf="true" writes-buf="true" random="true" indiv="true" may-crash="Debian's build of it crashes with any arguments. Try it in a render before you play it live.">
    <doc>A stream that runs one instruction of a BetaBlocker virtual machine for each value, and gives the top of its stack.</doc>
    <rate name="demand" method="apply"/>
    <arg name="bufnum" default="0" type="buf">
      <doc>The buffer that holds the program and its memory, which the program may change.</doc>
      <must of="samples" min="256" otherwise="stray-memory"/>
    </arg>
    <arg name="startpoint" default="0">
      <doc>The address at which the program starts.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="startpoint" arg="startpoint" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
