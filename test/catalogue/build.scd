// Defines ~build, which posts as JSON the UGen that one call makes, and ~signature, which posts a method's parameters.
var number = { |x| if(x.abs == inf) { if(x > 0) { "1e999" } { "-1e999" } } { x.asFloat.asStringPrec(12) } };
var show = { |x|
	case { x.isNumber } { number.(x) }
	{ x.isKindOf(UGen) } { show.(x.source.inputs[0]) }
	{ x.class.name.asString.quote }
};
~build = { |id, class, makeCall|
	var def = SynthDef.prNew("probe"), result = "null";
	def.initBuild;
	// A failed call can corrupt the stack of its thread, so each gets its own.
	Routine {
		try {
			var made;
			makeCall.value;
			made = def.children.select { |child| child.class == class }.last;
			result = "{\"name\":\"%\",\"rate\":\"%\",\"inputs\":[%],\"outputs\":%}".format(
				made.name, made.rate, made.inputs.asArray.collect(show).join(","), made.numOutputs
			);
		} { };
	}.next;
	UGen.buildSynthDef = nil;
	"RESULT [\"%\",%]".format(id, result).postln;
};
~signature = { |id, class, selector|
	var method = class.class.findRespondingMethodFor(selector);
	var params = method !? {
		method.argNames.asArray.drop(1).collect { |name, i|
			var value = method.prototypeFrame[i + 1];
			"{\"name\":\"%\"%}".format(name, if(value.isNumber) { ",\"default\":" ++ number.(value) } { "" })
		}
	};
	"RESULT [\"%\",[%]]".format(id, params.asArray.join(",")).postln;
};
