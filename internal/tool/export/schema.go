package export

import (
	"encoding/json"
	"io"
	"reflect"
	"strconv"
)

// schema is the part of JSON Schema that is needed here.
type schema struct {
	Dialect     string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Const       json.RawMessage    `json:"const,omitempty"`
	Enum        []string           `json:"enum,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Required    []string           `json:"required,omitempty"`
	If          *schema            `json:"if,omitempty"`
	Then        *schema            `json:"then,omitempty"`
	AllOf       []*schema          `json:"allOf,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	Definitions map[string]*schema `json:"$defs,omitempty"`
}

func ofType(names ...string) *schema { return &schema{Type: names} }

func listOf(items *schema) *schema { return &schema{Type: []string{"array"}, Items: items} }

func defined(name string) *schema { return &schema{Ref: "#/$defs/" + name} }

func (s *schema) described(description string) *schema {
	s.Description = description
	return s
}

// with adds a property that is always there.
func (s *schema) with(name string, property *schema) *schema {
	if s.Properties == nil {
		s.Properties = map[string]*schema{}
	}
	s.Properties[name], s.Required = property, append(s.Required, name)
	return s
}

// Schema writes the JSON Schema of what [JSON] writes.
func Schema(w io.Writer) error {
	whole := ofType("object").
		with("version", &schema{Const: json.RawMessage(strconv.Itoa(version))}).
		with("file", ofType("string")).
		with("gaps", listOf(defined("gap")))
	whole.Dialect, whole.Title = "https://json-schema.org/draft/2020-12/schema", "The output of 'pascalc meaning'"
	for _, table := range tables {
		whole.with(table.name, listOf(structSchema(table.row).with("id", ofType("integer").described("Its place in this list."))))
	}
	place := ofType("object", "null").with("line", ofType("integer")).with("column", ofType("integer"))
	place.Properties["file"] = ofType("string").described("Only if it is not the program's own.")
	whole.Definitions = map[string]*schema{
		"statement":  oneOfKinds(stmtType),
		"expression": oneOfKinds(exprType),
		"place":      place,
		"ranges":     listOf(listOf(ofType("integer"))).described("Ordinal numbers, as ranges [first, last] in ascending order."),
		"value": {
			Description: "By the type beside it: an ordinal number, a real, a string or a set. Null unless it is a known constant.",
			AnyOf:       []*schema{ofType("number", "string", "null"), defined("ranges")},
		},
	}
	for _, node := range nodes {
		t := reflect.TypeOf(node)
		whole.Definitions[kindOf(t)] = structSchema(t.Elem())
		if isNumberedStatement(t) {
			whole.Definitions[kindOf(t)].with("id", ofType("integer").described("By which other nodes name this statement."))
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(whole)
}

// oneOfKinds allows the nodes that implement an interface, and null.
func oneOfKinds(family reflect.Type) *schema {
	kind := &schema{}
	s := ofType("object", "null").with("kind", kind)
	for _, node := range nodes {
		if t := reflect.TypeOf(node); t.Implements(family) {
			kind.Enum = append(kind.Enum, kindOf(t))
			s.AllOf = append(s.AllOf, &schema{If: ofType("object").with("kind", &schema{Enum: []string{kindOf(t)}}), Then: defined(kindOf(t))})
		}
	}
	return s
}

func structSchema(t reflect.Type) *schema {
	s := ofType("object")
	for _, field := range fieldsOf(t) {
		if field.isReference {
			s.with(field.name, ofType("integer").described("The id of a statement."))
		} else {
			s.with(field.name, schemaOf(field.Type))
		}
	}
	return s
}

func schemaOf(t reflect.Type) *schema {
	named := map[reflect.Type]string{stmtType: "statement", exprType: "expression", spanType: "place", setType: "ranges", knownValueType: "value"}
	switch {
	case named[t] != "":
		return defined(named[t])
	case words[t] != nil && words[t]() != nil:
		return &schema{Enum: words[t]()}
	case words[t] != nil:
		return ofType("string", "null")
	case tableOf(t) != "":
		return ofType("integer", "null").described("An id in '" + tableOf(t) + "'.")
	case isNumberedStatement(t):
		return ofType("integer").described("The id of a '" + kindOf(t) + "' statement.")
	case t.Implements(nodeType):
		return defined(kindOf(t))
	}
	switch t.Kind() {
	case reflect.Pointer:
		return &schema{AnyOf: []*schema{schemaOf(t.Elem()), ofType("null")}}
	case reflect.Slice:
		return listOf(schemaOf(t.Elem()))
	case reflect.Struct:
		return structSchema(t)
	case reflect.String:
		return ofType("string")
	case reflect.Bool:
		return ofType("boolean")
	}
	return ofType("integer")
}
