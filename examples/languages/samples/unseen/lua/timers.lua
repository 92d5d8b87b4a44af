local timers = { now = 0, pending = {} }

local USAGE = [[
timers.after(seconds, action)
timers.every(seconds, action)
]]

local function schedule(delay, action, period)
    assert(type(action) == "function", USAGE)
    local timer = { due = timers.now + delay, action = action, period = period }
    table.insert(timers.pending, timer)
    return timer
end

function timers.after(delay, action)
    return schedule(delay, action, nil)
end

function timers.every(period, action)
    return schedule(period, action, period)
end

function timers.cancel(timer)
    timer.cancelled = true
end

function timers.update(elapsed)
    timers.now = timers.now + elapsed
    table.sort(timers.pending, function(a, b)
        return a.due < b.due
    end)
    local index = 1
    while index <= #timers.pending do
        local timer = timers.pending[index]
        if timer.cancelled then
            table.remove(timers.pending, index)
        elseif timer.due > timers.now then
            break
        else
            local ok, problem = pcall(timer.action, timer)
            if not ok then
                io.stderr:write("timer failed: ", tostring(problem), "\n")
            end
            timer.cancelled = timer.period == nil
            timer.due = timer.due + (timer.period or 0)
            index = index + 1
        end
    end
end

function timers.drain(step)
    local rounds = 0
    repeat
        timers.update(step)
        rounds = rounds + 1
    until #timers.pending == 0 or rounds > 1000
    return rounds
end

return timers
