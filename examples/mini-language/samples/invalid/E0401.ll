; A mini program. `mini build` compiles it with llc, and links it with mini's run-time library.
; LLVM 14 reads it only with -opaque-pointers.

%Object = type { ptr, ptr, i32, i8, i8 }
%String = type { %Object, i32 } ; its length in code points
%Array = type { %Object, i64, ptr } ; its length, its items
%Bytes = type { ptr, i64 }
%Literal = type { ptr, %Bytes } ; the string, made from the bytes when the program starts
%File = type { %Bytes, %Bytes, i64 } ; its name, its text, its first line
%Site = type { i32, i32, i32, ptr } ; a file, a start, an end, and for a call its note in a traceback
%Program = type { ptr, ptr, ptr, i64, i64, i64, i64, i64, i64, i64 }

; invalid/E0401.mini:1: fn mean(total: int, count: int) -> int {
define internal i64 @fn.mean(ptr %caller, ptr %site, i64 %depth, i64 %base, i64 %total, i64 %count) nounwind {
entry:
  %frame = alloca { ptr, ptr, [2 x i64] }
  store ptr %caller, ptr %frame
  %frame.site = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 1
  store ptr %site, ptr %frame.site
  %frame.total = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 2, i32 0
  store i64 %total, ptr %frame.total
  %frame.count = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 2, i32 1
  store i64 %count, ptr %frame.count
  %many.calls = icmp sgt i64 %depth, 100000
  %many.variables = icmp sgt i64 %base, 9999998
  %stack.limit = load ptr, ptr @mini_stack_limit
  %no.stack = icmp ult ptr %frame, %stack.limit
  %past.limit = or i1 %many.calls, %many.variables
  %too.deep = or i1 %past.limit, %no.stack
  br i1 %too.deep, label %fail.depth, label %ok
ok:
  ; 2: return total / count;
  %is.zero = icmp eq i64 %count, 0
  br i1 %is.zero, label %fail.division, label %ok.2
ok.2:
  %quotient = sdiv i64 %total, %count
  br label %exit
exit:
  %result = phi i64 [ %quotient, %ok.2 ]
  ret i64 %result
fail.depth:
  call void @mini_fail_depth(ptr %caller, ptr %site)
  unreachable
fail.division:
  call void @mini_fail_division(ptr %frame, ptr @at.2_12)
  unreachable
}

; invalid/E0401.mini:5: fn report(title: string, marks: [int]) {
define internal void @fn.report(ptr %caller, ptr %site, i64 %depth, i64 %base, ptr %title, ptr %marks) nounwind {
entry:
  %title.at = alloca ptr
  store ptr null, ptr %title.at
  %frame = alloca { ptr, ptr, [2 x i64] }
  store ptr %caller, ptr %frame
  %frame.site = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 1
  store ptr %site, ptr %frame.site
  %frame.title = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 2, i32 0
  store ptr %title, ptr %frame.title
  %frame.marks = getelementptr { ptr, ptr, [2 x i64] }, ptr %frame, i32 0, i32 2, i32 1
  store ptr %marks, ptr %frame.marks
  %many.calls = icmp sgt i64 %depth, 100000
  %many.variables = icmp sgt i64 %base, 9999998
  %stack.limit = load ptr, ptr @mini_stack_limit
  %no.stack = icmp ult ptr %frame, %stack.limit
  %past.limit = or i1 %many.calls, %many.variables
  %too.deep = or i1 %past.limit, %no.stack
  br i1 %too.deep, label %fail.depth, label %ok
ok:
  call void @mini_retain(ptr %title)
  store ptr %title, ptr %title.at
  ; 6: title = title + ": ";
  %title.2 = load ptr, ptr %title.at
  %literal = load ptr, ptr @string
  %joined = call ptr @mini_join(ptr %frame, ptr @at.6_13, ptr %title.2, ptr %literal)
  %old = load ptr, ptr %title.at
  store ptr %joined, ptr %title.at
  call void @mini_release(ptr %old)
  ; 7: print title + string(mean(0, len(marks)));
  %title.3 = load ptr, ptr %title.at
  %length.at = getelementptr %Array, ptr %marks, i32 0, i32 1
  %length = load i64, ptr %length.at
  %next.depth = add i64 %depth, 1
  %next.base = add i64 %base, 4
  %mean = call i64 @fn.mean(ptr %frame, ptr @at.7_26, i64 %next.depth, i64 %next.base, i64 0, i64 %length)
  %text = call ptr @mini_show_int(ptr %frame, ptr @at.7_19, i64 %mean)
  %joined.2 = call ptr @mini_join(ptr %frame, ptr @at.7_11, ptr %title.3, ptr %text)
  call void @mini_release(ptr %text)
  call void @mini_print(ptr %joined.2)
  call void @mini_release(ptr %joined.2)
  br label %exit
exit:
  %old.2 = load ptr, ptr %title.at
  call void @mini_release(ptr %old.2)
  ret void
fail.depth:
  call void @mini_fail_depth(ptr %caller, ptr %site)
  unreachable
}

; invalid/E0401.mini:10: fn main() {
define internal void @fn.main(ptr %caller, ptr %site, i64 %depth, i64 %base) nounwind {
entry:
  %frame = alloca { ptr, ptr, [0 x i64] }
  store ptr %caller, ptr %frame
  %frame.site = getelementptr { ptr, ptr, [0 x i64] }, ptr %frame, i32 0, i32 1
  store ptr %site, ptr %frame.site
  %many.calls = icmp sgt i64 %depth, 100000
  %many.variables = icmp sgt i64 %base, 10000000
  %stack.limit = load ptr, ptr @mini_stack_limit
  %no.stack = icmp ult ptr %frame, %stack.limit
  %past.limit = or i1 %many.calls, %many.variables
  %too.deep = or i1 %past.limit, %no.stack
  br i1 %too.deep, label %fail.depth, label %ok
ok:
  ; 11: report("spring", []);
  %literal = load ptr, ptr @string.spring
  %array = call ptr @mini_array(ptr %frame, ptr @at.11_22, i32 0, i64 0, ptr null)
  %next.depth = add i64 %depth, 1
  %next.base = add i64 %base, 0
  call void @fn.report(ptr %frame, ptr @at.11_5, i64 %next.depth, i64 %next.base, ptr %literal, ptr %array)
  call void @mini_release(ptr %array)
  br label %exit
exit:
  ret void
fail.depth:
  call void @mini_fail_depth(ptr %caller, ptr %site)
  unreachable
}

; The top-level statements of invalid/E0401.mini
define internal void @script() nounwind {
entry:
  ; 10: main
  call void @fn.main(ptr null, ptr @at.10_4, i64 1, i64 0)
  br label %exit
exit:
  ret void
}

; The whole program
define internal void @run() nounwind {
entry:
  call void @script()
  ret void
}

@mini_program = constant %Program {
  ptr @run, ptr @files, ptr @literals,
  i64 2, ; literals
  i64 75200256, ; bytes of stack for calls
  i64 264416, ; bytes of stack to spare
  i64 9007199254740991, ; the largest int
  i64 10000000, ; the most items of an array, or code units of a string
  i64 40000000, ; the most items and characters in all
  i64 0 ; the most steps, if they are counted
}

; Constants. The sources are among them, for the pictures of errors.
@text = private constant [24 x i8] c"in `main()`, defined at\00"
@text.2 = private constant [3 x i8] c": \00"
@string = internal global %Literal { ptr null, %Bytes { ptr @text.2, i64 2 } }
@text.3 = private constant [45 x i8] c"in `mean(total = %i, count = %i)`, called at\00"
@text.4 = private constant [7 x i8] c"spring\00"
@string.spring = internal global %Literal { ptr null, %Bytes { ptr @text.4, i64 6 } }
@text.5 = private constant [47 x i8] c"in `report(title = %s, marks = %a)`, called at\00"
@text.6 = private constant [19 x i8] c"invalid/E0401.mini\00"
@text.7 = private constant [228 x i8] c"fn mean(total: int, count: int) -> int {\0A    return total / count;\0A}\0A\0Afn report(title: string, marks: [int]) {\0A    title = title + \22: \22;\0A    print title + string(mean(0, len(marks)));\0A}\0A\0Afn main() {\0A    report(\22spring\22, []);\0A}\0A\00"
@literals = private constant [2 x ptr] [ptr @string, ptr @string.spring]
@files = private constant [1 x %File] [%File { %Bytes { ptr @text.6, i64 18 }, %Bytes { ptr @text.7, i64 227 }, i64 1 }]

; Where a run-time error can point
@at.10_4 = private constant %Site { i32 0, i32 190, i32 194, ptr @text }
@at.2_12 = private constant %Site { i32 0, i32 52, i32 65, ptr null }
@at.6_13 = private constant %Site { i32 0, i32 123, i32 135, ptr null }
@at.7_26 = private constant %Site { i32 0, i32 162, i32 181, ptr @text.3 }
@at.7_19 = private constant %Site { i32 0, i32 155, i32 182, ptr null }
@at.7_11 = private constant %Site { i32 0, i32 147, i32 182, ptr null }
@at.11_22 = private constant %Site { i32 0, i32 220, i32 222, ptr null }
@at.11_5 = private constant %Site { i32 0, i32 203, i32 223, ptr @text.5 }

; The run-time library
@mini_stack_limit = external dso_local global ptr
declare void @mini_retain(ptr) nounwind
declare void @mini_release(ptr) nounwind
declare void @mini_print(ptr) nounwind
declare ptr @mini_join(ptr, ptr, ptr, ptr) nounwind
declare ptr @mini_array(ptr, ptr, i32, i64, ptr) nounwind
declare ptr @mini_show_int(ptr, ptr, i64) nounwind
declare void @mini_fail_division(ptr, ptr) cold noreturn nounwind
declare void @mini_fail_depth(ptr, ptr) cold noreturn nounwind
