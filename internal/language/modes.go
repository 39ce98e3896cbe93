package language

import "pascalc/internal/language/feature"

// Mode returns the rules that {$mode name} chooses, in a course that may be nil.
func Mode(name string, course *Course) (rules Rules, exists bool) {
	column, exists := columnOfMode(name)
	rules = New(column, course)
	if name == "iso" { // It accepts what the union does, but means what the standard does.
		rules.Switch(feature.PaddedOutput, true)
		for _, f := range (features{feature.TightSigns, feature.SignedMod, feature.EvenRounding, feature.ShortIntegers}) {
			rules.Switch(f, false)
		}
	}
	return rules, exists
}

func columnOfMode(name string) (column feature.Column, exists bool) {
	switch name {
	case "fpc", "default":
		return feature.FPC, true
	case "objfpc":
		return feature.ObjFPC, true
	case "tp":
		return feature.TP, true
	case "delphi", "delphiunicode":
		return feature.Delphi, true
	case "iso": // Free Pascal's iso mode has much more than the standard
		return feature.Union, true
	}
	return 0, false
}

type features = []feature.Feature

// modeSwitches says what each {$modeswitch} does when it is turned on. Turning it off
// does the opposite. The switches that are not here change nothing within pascalc's scope.
var modeSwitches = [...]struct {
	name          string
	adds, removes features
}{
	{name: "arrayoperators", adds: features{feature.ArrayConcatenation}},
	{name: "autoderef", adds: features{feature.ImplicitDereference}},
	{
		name:    "classicprocvars",
		adds:    features{feature.BareRoutineValues, feature.CalledVariables, feature.RoutinePointers},
		removes: features{feature.ProceduralVariableValues, feature.TypedRoutineAddresses},
	},
	{name: "defaultparameters", adds: features{feature.DefaultParameters}},
	{name: "duplicatelocals", adds: features{feature.MemberNameReuse, feature.FunctionNameReuse}},
	{name: "hintdirective", adds: features{feature.Hints}},
	{name: "initfinal", adds: features{feature.UnitSections}},
	{name: "isoio", adds: features{feature.FileBuffers}},
	{name: "isomod", removes: features{feature.SignedMod}},
	{name: "isounaryminus", removes: features{feature.TightSigns}},
	{name: "macprocvars", adds: features{feature.BareRoutineValues, feature.CalledVariables, feature.RoutinePointers}},
	{name: "nestedcomments", adds: features{feature.NestedComments}},
	{name: "nestedprocvars", adds: features{feature.RoutineParameters, feature.NestedRoutineValues}},
	{name: "objpas", adds: features{feature.ConstArrays}, removes: features{feature.ShortIntegers}},
	{name: "out", adds: features{feature.OutParameters}},
	{name: "pointertoprocvar", adds: features{feature.UntypedRoutineValues}},
	{name: "repeatforward", removes: features{feature.ShortenedHeadings}},
	{name: "result", adds: features{feature.ResultVariable}},
}

// SwitchMode obeys {$modeswitch name}.
func (r *Rules) SwitchMode(name string, on bool) {
	for _, row := range modeSwitches {
		if row.name != name {
			continue
		}
		for _, f := range row.adds {
			r.Switch(f, on)
		}
		for _, f := range row.removes {
			r.Switch(f, !on)
		}
	}
}

// Switch turns one feature on or off, unless the course has decided about it.
func (r *Rules) Switch(f feature.Feature, on bool) {
	if on {
		r.on.Add(f)
	} else {
		r.on.Remove(f)
	}
	r.on = r.course.change(r.column, r.on)
}

// Admit changes the union so that it takes every program of a mode. The features
// here are those in which the modes contradict the union.
func (r *Rules) Admit(mode feature.Column) {
	if !r.IsUnion() || !mode.IsMode() {
		return
	}
	for _, f := range (features{feature.ResultVariable, feature.ImplicitDereference, feature.ShortIntegers, feature.EmptyStringVariables}) {
		r.Switch(f, mode.Has(f))
	}
}
