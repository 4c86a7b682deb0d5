// Classes for classes.test.ts. A brace in a comment: {
TcShape {
	classvar <count = 0, <>unit = 2, table;
	const <sides = 4;
	var <width, <>height = 3, tag = "}", marks = #[1, 2];

	*initClass { Class.initClassTree(TcTable); table = TcTable.squares.reverse }
	*new { |width = 1| count = count + 1; ^super.new.init(width) }
	*table { ^table }
	*kind { ^1 }
	*twice { ^this.kind * 2 }
	init { |given| width = given }
	area { ^width * height * unit }
	firstOver { arg limit ...list;
		list.do { |each| if(each > limit) { ^each } };
		^-1
	}
	nested { |list| list.do { |x| this.firstOver(0, x) ^x } }
	+ { |other| ^this.area + other.area }
	* { |factor| ^this.area * factor }
	marks { ^marks.sum + tag.size + $}.ascii }
}

TcBox : TcShape {
	var depth = 5;
	*kind { ^super.kind + 10 }
	area { ^super.area * depth }
}

TcTable {
	classvar <squares;
	*initClass { squares = (1..4).squared; TcShape.unit = 7; Class.initClassTree(Spec); Spec.add(\tcWide, [2, 6]) }
}

TcPair {
	var <left, <right, <third = 9;
	*new { |left, right = 4| ^super.newCopyArgs(left, right) }
	asUGenInput { ^left + right }
	doesNotUnderstand { |selector ...args| ^args.sum }
}

+ TcBox { half { ^this.area / 2 } }
+ SimpleNumber { tcDouble { ^this * 2 } }
+ Integer { tcDouble { ^super.tcDouble + 1 } }
+ SequenceableCollection { tcDouble { ^this.collect(_.tcDouble) } }
+ UGen { tcDouble { |gain = 2| ^(this * gain).tanh } }
+ Object { tcOne { ^1 } }
+ Env { *tcBlip { |time = 0.1| ^this.perc(0.01, time) } }
+ SinOsc { *tcLow { ^this.ar(55) } }
