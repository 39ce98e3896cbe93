{ The names of the members that SysUtils gives to the simple types, as in s.Length. }
unit Helpers;

interface

type
  forstrings = record
    chars, compare, compareordinal, comparetext, compareto, contains, copy, copyto, countchar, create,
    dequotedstring, empty, endstext, endswith, equals, format, getchar, gethashcode, getlength, indexof, indexofany,
    indexofanyunquoted, indexofunquoted, insert, isdelimiter, isempty, isnullorempty, isnullorwhitespace, join,
    lastdelimiter, lastindexof, lastindexofany, length, lowercase, padleft, padright, parse, quotedstring, remove,
    replace, split, startswith, substring, toboolean, tochararray, todouble, toextended, toint64, tointeger,
    tolower, tolowerinvariant, tosingle, toupper, toupperinvariant, trim, trimend, trimleft, trimright, trimstart,
    uppercase: unchecked
  end;
  forintegers = record
    clearbit, maxvalue, minvalue, parse, setbit, size, testbit, tobinstring, toboolean, todouble, toextended,
    togglebit, tohexstring, tosingle, tostring, tryparse: unchecked
  end;
  forreals = record
    buildup, bytes, epsilon, exp, exponent, frac, fraction, getb, gete, getf, gets, getw, isinfinity, isnan,
    isnegativeinfinity, ispositiveinfinity, mantissa, maxvalue, minvalue, nan, negativeinfinity, parse,
    positiveinfinity, setb, sete, setf, sets, setw, sign, size, specialtype, tostring, tryparse, words: unchecked
  end;
  forbooleans = record
    parse, size, tointeger, tostring, trytoparse: unchecked
  end;

implementation

end.
