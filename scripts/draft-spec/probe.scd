// Calls each constructor of each class in ~names with marker arguments, and posts what it made as a line of JSON.
var json = { |x|
	case { x.isNil } { "null" }
	{ x.isKindOf(Boolean) } { x.asString }
	{ x.isNumber } { if(x.abs == inf) { x.asString.quote } { x.asFloat.asStringPrec(12) } }
	{ x.isString or: { x.isKindOf(Symbol) } } { x.asString.quote }
	{ x.isKindOf(Dictionary) } { "{" ++ x.keys.asArray.collect { |k| k.asString.quote ++ ":" ++ json.(x[k]) }.join(",") ++ "}" }
	{ x.isArray } { "[" ++ x.collect(json).join(",") ++ "]" }
	{ x.class.name.asString.quote }
};
var show = { |input|
	case { input.isNumber } { input }
	{ input.isKindOf(UGen) and: { input.source.isKindOf(DC) } } { input.source.inputs[0] }
	{ input.class.name }
};
// A failed call can corrupt the stack of its thread, so each gets its own.
var build = { |class, method, makeArgs|
	var result, def = SynthDef.prNew("probe");
	def.initBuild;
	Routine {
		try {
			var made, ugen;
			class.performList(method, makeArgs.value);
			made = def.children.select { |child| child.class == class };
			ugen = made.last;
			result = (
				count: made.size, rate: ugen.rate, inputs: ugen.inputs.asArray.collect(show), outputs: ugen.numOutputs,
				range: ugen.signalRange, valid: false
			);
			result[\valid] = ugen.checkInputs.isNil;
		} { };
	}.next;
	UGen.buildSynthDef = nil;
	result
};
var inherited = [Meta_Object, Meta_AbstractFunction, Meta_UGen, Meta_MultiOutUGen];

~names.do { |name|
	var class = name.asSymbol.asClass;
	[\ar, \kr, \ir, \new].do { |selector|
		var method = class.class.findRespondingMethodFor(selector);
		var names, markers, base, with, signals, asSignals;
		if(method.notNil and: { inherited.includes(method.ownerClass).not }) {
			names = method.argNames.asArray.drop(1);
			markers = names.collect { |n, i| if(#[mul, add].includes(n)) { (mul: 1, add: 0)[n] } { 101 + i } };
			with = { |i, value| build.(class, selector, { markers.copy.put(i, value) }) };
			base = build.(class, selector, { markers });
			names.do { |n, i|
				if(base.isNil) { base = with.(i, [101 + i]); if(base.notNil) { markers[i] = [101 + i] } }
			};
			signals = markers.collect { |m| base.notNil and: { m.isNumber and: { base[\inputs].includes(m) and: { m > 100 and: { m != base[\outputs] } } } } };
			asSignals = { |slow|
				build.(class, selector, {
					markers.collect { |m, i| if(signals[i]) { if(slow.(i)) { DC.kr(m) } { DC.ar(m) } } { m } }
				})
			};
			("PROBE " ++ json.((
				name: name, method: selector, base: base, chain: class.superclasses.includes(PV_ChainUGen),
				allAudio: asSignals.({ false }),
				params: names.collect { |n, i|
					(
						name: n, default: method.prototypeFrame[i + 1], omitted: with.(i, nil), pair: with.(i, [201, 202]),
						slow: if(signals[i]) { asSignals.({ |k| k == i }) }
					)
				}
			))).postln;
		}
	}
}
