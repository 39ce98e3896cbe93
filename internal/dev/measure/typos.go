package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"pascalc/diag"
	"pascalc/internal/dev/slips"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/mend"
	"pascalc/lexer"
)

type typosCommand struct {
	Folders []string      `arg:"" type:"existingdir"`
	Dialect lexer.Dialect `default:"common"`
	Seed    uint64        `default:"1"`
}

// typosOf returns what a token may be typed as by mistake.
func typosOf(kind lexer.Kind, text string) []string {
	switch kind {
	case lexer.Semicolon, lexer.Colon:
		return []string{" ", ","}
	case lexer.Comma:
		return []string{" ", ";"}
	case lexer.Assign:
		return []string{"=", ":"}
	case lexer.Equal:
		return []string{":=", "=="}
	case lexer.LParen, lexer.RParen, lexer.LBracket, lexer.RBracket:
		return []string{" ", text + text}
	case lexer.Else:
		return []string{";" + text}
	case lexer.Begin, lexer.End, lexer.Then, lexer.Do, lexer.Of:
		return []string{" "}
	}
	if kind.IsKeyword() && len(text) > 4 {
		return []string{text[:2] + text[3:]}
	}
	return nil
}

type typoResult struct{ diagnosed, restored []bool }

// Run plants a few mistakes, one at a time, in each right program.
func (cmd *typosCommand) Run() error {
	results, err := eachProgram(cmd.Folders, cmd.plant)
	var diagnosed, restored share
	for _, r := range results {
		for i := range r.diagnosed {
			diagnosed.add(r.diagnosed[i])
			restored.add(r.restored[i])
		}
	}
	fmt.Printf("one error, on the right line: %s\nrestored by fix: %s\n", diagnosed, restored)
	return err
}

func (cmd *typosCommand) plant(source *diag.File) (result typoResult, err error) {
	const tries = 12
	tokens, _ := lexer.Scan(source, cmd.Dialect)
	if check(source, cmd.Dialect).Count(diag.Error) > 0 {
		return result, nil
	}
	random := rand.New(rand.NewPCG(cmd.Seed, uint64(len(source.Text))))
	for range tries {
		i := 1 + random.IntN(len(tokens)-2)
		span := tokens[i].Span
		choices := typosOf(tokens[i].Kind, source.Slice(span))
		if choices == nil {
			continue
		}
		typed := diag.NewFile("", source.Text[:span.Start]+choices[random.IntN(len(choices))]+source.Text[span.End:])
		found := slices.DeleteFunc(check(typed, cmd.Dialect), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
		if len(found) == 0 { // the slip made another right program
			continue
		}
		mended, err := mend.File(typed, config.Settings{Dialect: cmd.Dialect})
		if err != nil {
			return result, err
		}
		line := typed.Line(found[0].Span.Start)
		result.diagnosed = append(result.diagnosed, len(found) == 1 && source.Line(tokens[i-1].Span.Start) <= line && line <= source.Line(tokens[i+1].Span.End))
		result.restored = append(result.restored, slices.Equal(slips.Words(mended.Saved, cmd.Dialect), slips.Words(source.Text, cmd.Dialect)))
	}
	return result, nil
}
