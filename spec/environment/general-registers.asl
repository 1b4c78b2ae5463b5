// X0 to X30, SP and the PC.

accessor X{width}(n : integer) <=> value : bits(width)
begin
    getter
        return cpu_x[[n]][width-1:0];
    end;
    setter
        if n != 31 then cpu_x[[n]] = Builtin_UInt(value)[63:0]; end;
    end;
end;

accessor SP{width}() <=> value : bits(width)
begin
    getter
        return cpu_x[[ROW_SP]][width-1:0];
    end;
    setter
        cpu_x[[ROW_SP]] = Builtin_UInt(value)[63:0];
    end;
end;

func BranchTo{N}(target : bits(N), branch_type : BranchType, branch_conditional : boolean)
begin
    var address : bits(64) = target[63:0];
    // Linux has the top byte of a user address ignored. Only a register can bring one.
    if !(branch_type IN {BranchType_DIR, BranchType_DIRCALL}) && address[55] == '0' then
        address[63:56] = '00000000';
    end;
    cpu_x[[ROW_PC]] = address;
    cpu_branched = TRUE;
end;

func BranchNotTaken(branch_type : BranchType, branch_conditional : boolean) begin pass; end;
