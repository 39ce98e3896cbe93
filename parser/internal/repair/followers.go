// Code generated from pascal.ebnf by TestFollowersComeFromTheGrammar. DO NOT EDIT.

package repair

// followers holds, for each kind of token in the grammar, those that can come straight after it.
var followers = [256]kindSet{
	2:  {0x06507c3fffffffe7, 0xfffffffffffffc16}, // identifier
	3:  {0x06507c3ff3f5ffc7, 0xfffffffffffffc16}, // integer-constant
	4:  {0x06507c3ff3f5ffc7, 0xfffffffffffffc16}, // real-constant
	5:  {0x06507c3ff7ffffe7, 0xfffffffffffffc16}, // string-constant
	6:  {0x598280400c0a303f, 0xfffffffffffffb09}, // =
	7:  {0x018080000c0a303f, 0xfffffffffffffb00}, // <>
	8:  {0x018080000c0a303f, 0xfffffffffffffb00}, // <
	9:  {0x018080000c0a303f, 0xfffffffffffffb00}, // <=
	10: {0x018080000c0a303f, 0xfffffffffffffb00}, // >
	11: {0x018080000c0a303f, 0xfffffffffffffb00}, // >=
	12: {0x018080000c0a303f, 0xfffffffffffffb00}, // +
	13: {0x018080000c0a303f, 0xfffffffffffffb00}, // -
	14: {0x018080000c0a303f, 0xfffffffffffffb00}, // *
	15: {0x018080000c0a353f, 0xfffffffffffffb00}, // /
	16: {0x018080000c0a303f, 0xfffffffffffffb00}, // :=
	17: {0x118283000c8e353f, 0xfffffffffffffb20}, // (
	18: {0x16527e3fffffffc7, 0xfffffffffffffc3e}, // )
	19: {0x07d0fc3fffffffff, 0xffffffffffffff16}, // [
	20: {0x06507c3fffffffc7, 0xfffffffffffffc16}, // ]
	21: {0x018080000c0a303f, 0xfffffffffffffb00}, // ,
	22: {0x91afe3800dce303f, 0xfffffffffffffff8}, // ;
	23: {0xd98fe1c00d4a303f, 0xfffffffffffffff1}, // :
	24: {0xffffffffffffffff, 0xffffffffffffffff}, // .
	25: {0x018080000c0a303f, 0xfffffffffffffb00}, // ..
	26: {0xffffffffffffffff, 0xffffffffffffffff}, // ^
	27: {0x5fd2fc7fffffffff, 0xffffffffffffff17}, // @
	28: {0x018080000c0a303f, 0xfffffffffffffb00}, // +=
	29: {0x018080000c0a303f, 0xfffffffffffffb00}, // -=
	30: {0x018080000c0a303f, 0xfffffffffffffb00}, // *=
	31: {0x018080000c0a303f, 0xfffffffffffffb00}, // /=
	32: {0x018080000c0a303f, 0xfffffffffffffb00}, // **
	33: {0x018080000c0a303f, 0xfffffffffffffb00}, // ><
	34: {0x018080000c0a303f, 0xfffffffffffffb00}, // shl
	35: {0x018080000c0a303f, 0xfffffffffffffb00}, // shr
	36: {0x018080000c0a303f, 0xfffffffffffffb00}, // xor
	37: {0x018080000c0a303f, 0xfffffffffffffb00}, // and
	38: {0x0200000000080003, 0xfffffffffffff800}, // array
	39: {0x800d41800842000f, 0xfffffffffffffce0}, // begin
	40: {0x018080000c0a303f, 0xfffffffffffffb00}, // case
	41: {0x902f43800946004f, 0xfffffffffffffce8}, // const
	42: {0x018080000c0a303f, 0xfffffffffffffb00}, // div
	43: {0x800d61800942000f, 0xfffffffffffffcf0}, // do
	44: {0x018080000c0a303f, 0xfffffffffffffb00}, // downto
	45: {0x800d61800942000f, 0xfffffffffffffcf0}, // else
	46: {0x0210600001450047, 0xfffffffffffffc10}, // end
	47: {0x0210600001470047, 0xfffffffffffffc10}, // file
	48: {0x0000000000020007, 0xfffffffffffff820}, // for
	49: {0x0000000000820007, 0xfffffffffffff800}, // function
	50: {0x000000000000000f, 0xfffffffffffff800}, // goto
	51: {0x018080000c0a303f, 0xfffffffffffffb00}, // if
	52: {0x018080000c0a303f, 0xfffffffffffffb00}, // in
	53: {0x902f43800942000f, 0xfffffffffffffce8}, // label
	54: {0x018080000c0a303f, 0xfffffffffffffb00}, // mod
	55: {0x06507c3ff3f5ffc7, 0xfffffffffffffc16}, // nil
	56: {0x018080000c0a303f, 0xfffffffffffffb00}, // not
	57: {0x598282400c0a303f, 0xfffffffffffffb01}, // of
	58: {0x018080000c0a303f, 0xfffffffffffffb00}, // or
	59: {0x4000804000000007, 0xfffffffffffff801}, // packed
	60: {0x0210600001470047, 0xfffffffffffffc10}, // procedure
	61: {0x0000000000000007, 0xfffffffffffff800}, // program
	62: {0x0000410000800007, 0xfffffffffffff800}, // record
	63: {0x800d01800842000f, 0xfffffffffffffcf0}, // repeat
	64: {0x0200000000000003, 0xfffffffffffff800}, // set
	65: {0x800d61800942000f, 0xfffffffffffffcf0}, // then
	66: {0x018080000c0a303f, 0xfffffffffffffb00}, // to
	67: {0xd9afc3c00d4a303f, 0xffffffffffffffe9}, // type
	68: {0x018080000c0a303f, 0xfffffffffffffb00}, // until
	69: {0x902f438009c2000f, 0xfffffffffffffce8}, // var
	70: {0x018080000c0a303f, 0xfffffffffffffb00}, // while
	71: {0x018080000c0a303f, 0xfffffffffffffb00}, // with
	72: {0x0210600001770047, 0xfffffffffffffc10}, // integer
	73: {0x0210600001770047, 0xfffffffffffffc10}, // real
	74: {0x0000600001480007, 0xfffffffffffffc10}, // assembler
}

// wordFollowers are those that can come after a name that is a keyword by its place.
var wordFollowers = kindSet{0xd7fffffffffffffc, 0x00000000000007ff}
