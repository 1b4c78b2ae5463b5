// The fields of PSTATE that a program can write.

accessor PSTATE_N_Z_C_V() <=> value : bits(4)
begin
    getter
        return cpu_flags;
    end;
    setter
        cpu_flags = value;
    end;
end;

accessor PSTATE_N() <=> value : bit
begin
    getter
        return cpu_flags[3];
    end;
    setter
        cpu_flags[3] = value;
    end;
end;

accessor PSTATE_Z() <=> value : bit
begin
    getter
        return cpu_flags[2];
    end;
    setter
        cpu_flags[2] = value;
    end;
end;

accessor PSTATE_C() <=> value : bit
begin
    getter
        return cpu_flags[1];
    end;
    setter
        cpu_flags[1] = value;
    end;
end;

accessor PSTATE_V() <=> value : bit
begin
    getter
        return cpu_flags[0];
    end;
    setter
        cpu_flags[0] = value;
    end;
end;

accessor PSTATE_DIT() <=> value : bit
begin
    getter
        return cpu_pstateDIT;
    end;
    setter
        cpu_pstateDIT = value;
    end;
end;

accessor PSTATE_SSBS() <=> value : bit
begin
    getter
        return cpu_pstateSSBS;
    end;
    setter
        cpu_pstateSSBS = value;
    end;
end;

// No page is guarded, so the type of a branch never matters.
accessor BTypeNext() <=> value : bits(2)
begin
    getter
        return '00';
    end;
    setter
        pass;
    end;
end;

func Host_setStreaming(on : boolean);
func Host_setZaActive(on : boolean);

func SetPSTATE_SM(value : bit)
begin
    Host_setStreaming(value == '1');
end;

func SetPSTATE_ZA(value : bit)
begin
    Host_setZaActive(value == '1');
end;
