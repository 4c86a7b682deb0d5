<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="TagSystemUgens">
  <ugen name="DbufTag" indiv="true" reads-buf="true" writes-buf="true">
    <doc>A `Dtag` that keeps its tape in a buffer.</doc>
    <rate name="demand" method="apply"/>
    <arg name="bufnum" type="buf">
      <doc>A mono buffer for the tape.</doc>
    </arg>
    <arg name="v">
      <doc>How many symbols each step removes.</doc>
    </arg>
    <arg name="recycle" default="0" pos="4">
      <doc>Unless it is 0, the offset with which to go on when the tape is empty or full.</doc>
    </arg>
    <arg name="mode" default="0" pos="5">
      <doc>When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and print details.</doc>
    </arg>
    <arg name="axiomSize" type="int" ugen-in="true" pos="6" count-of="axiom">
      <doc>The length of `axiom`.</doc>
    </arg>
    <arg name="numRules" type="int" ugen-in="true" pos="7" count-of="rules">
      <doc>The number of rules.</doc>
    </arg>
    <arg name="axiom" variadic="true" pos="2">
      <doc>The symbols that the tape starts with; each is the index of a rule, from 0.</doc>
    </arg>
    <arg name="ruleSizes" variadic="true" pos="8" sizes-of="rules">
      <doc>The number of symbols in each rule.</doc>
    </arg>
    <arg name="rules" variadic="true" pos="3">
      <doc>A list of symbols for each rule.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="bufnum" arg="bufnum"/>
      <param name="v" arg="v"/>
      <param name="axiom" arg="axiom"/>
      <param name="rules" arg="rules"/>
      <param name="recycle" arg="recycle" default="0"/>
      <param name="mode" arg="mode" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Dfsm" indiv="true">
    <doc>A stream from a state machine, in which each state plays an item and then chooses a successor.</doc>
    <rate name="demand" method="apply"/>
    <arg name="n" default="1" pos="1">
      <doc>How many values to take from the item of a state.</doc>
    </arg>
    <arg name="rgen" pos="2">
      <doc>A stream of values from 0 to 1 that choose among successors, such as `Dwhite(0, 1)`.</doc>
    </arg>
    <arg name="sizes" variadic="true" prepend-size="true" pos="3">
      <doc>The number of entry states, and then the number of successors of each state.</doc>
      <must constant="true" otherwise="refused" says="sizes must be numbers."/>
    </arg>
    <arg name="rules" variadic="true" pos="0">
      <doc>One flat list: the final item, the item of each state, the entry states, and the successors of each state.</doc>
      <must of="count" equals="count(sizes) + total(sizes)" otherwise="refused" says="sizes must be numbers, and these ask for {limit} rules, not {value}."/>
    </arg>
    <sclang-call methods="new" custom="true">
      <param name="rules" arg="rules"/>
      <param name="n" arg="n" default="1"/>
      <param name="rgen" arg="rgen"/>
    </sclang-call>
  </ugen>

  <ugen name="Dtag" indiv="true">
    <doc>A stream of the symbols of a Post tag system: each symbol read from a tape appends its rule to the tape.</doc>
    <rate name="demand" method="apply"/>
    <arg name="bufsize" init="true">
      <doc>The length of the tape, in symbols.</doc>
      <must above="count(axiom)" otherwise="crash"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="v">
      <doc>How many symbols each step removes.</doc>
    </arg>
    <arg name="recycle" default="0" pos="4">
      <doc>Unless it is 0, the offset with which to go on when the tape is empty or full.</doc>
    </arg>
    <arg name="mode" default="0" pos="5">
      <doc>When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and print details.</doc>
    </arg>
    <arg name="axiomSize" type="int" ugen-in="true" pos="6" count-of="axiom">
      <doc>The length of `axiom`.</doc>
    </arg>
    <arg name="numRules" type="int" ugen-in="true" pos="7" count-of="rules">
      <doc>The number of rules.</doc>
    </arg>
    <arg name="axiom" variadic="true" pos="2">
      <doc>The symbols that the tape starts with; each is the index of a rule, from 0.</doc>
    </arg>
    <arg name="ruleSizes" variadic="true" pos="8" sizes-of="rules">
      <doc>The number of symbols in each rule.</doc>
    </arg>
    <arg name="rules" variadic="true" pos="3">
      <doc>A list of symbols for each rule.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="bufsize" arg="bufsize"/>
      <param name="v" arg="v"/>
      <param name="axiom" arg="axiom"/>
      <param name="rules" arg="rules"/>
      <param name="recycle" arg="recycle" default="0"/>
      <param name="mode" arg="mode" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
