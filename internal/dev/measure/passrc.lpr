{ Parses one program with Free Pascal's front-end library, fcl-passrc, and checks nothing more. }
program passrc;

{$mode objfpc}{$H+}
{$warn 5024 off} { The library's methods have parameters that are of no use here. }

uses PasTree, PParser;

type
  { The parser asks this for each node of its tree, and for what names mean. }
  TNodes = class(TPasTreeContainer)
    function CreateElement(Kind: TPTreeElement; const Name: string; Parent: TPasElement;
      Visibility: TPasMemberVisibility; const FileName: string; Line: Integer): TPasElement; override;
    function FindElement(const Name: string): TPasElement; override;
  end;

function TNodes.CreateElement(Kind: TPTreeElement; const Name: string; Parent: TPasElement;
  Visibility: TPasMemberVisibility; const FileName: string; Line: Integer): TPasElement;
begin
  Result := Kind.Create(Name, Parent);
  Result.SourceLinenumber := Line
end;

function TNodes.FindElement(const Name: string): TPasElement;
begin
  Result := nil
end;

begin
  { A syntax error raises an exception, and so fails the run. The tree is never freed, as pascalc's is not. }
  ParseSource(TNodes.Create, [ParamStr(1)], 'linux', 'x86_64', [])
end.
