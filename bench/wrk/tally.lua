-- What every script shares: its arguments, the members, and the count of right and wrong answers.
--
-- wrk does not say which connection a reply came on. So a reply is judged by what it says of itself, and
-- the next step of a sign-in waits in a queue for whichever connection is free.

local tally = {}

-- Globals, since done() runs in another Lua state and can read nothing else from this one.
right, wrong, first_wrong, preparation = 0, 0, "", 0

-- Reads arguments of the form KEY=VALUE.
function tally.options(args)
    local options = {}
    for _, arg in ipairs(args) do
        local key, value = arg:match("^([^=]+)=(.*)$")
        options[key] = value
    end
    return options
end

-- Returns a function that gives the name and cookie of a member: at random, or with `after`, each in turn.
function tally.members(options)
    -- As one string, whose lines have one length. A string for each would stall wrk in its garbage collector.
    local all = assert(io.open(options.members)):read("*a")
    local tab, width = all:find("\t", 1, true), all:find("\n", 1, true)
    local count = #all / width
    preparation = os.clock()
    math.randomseed(tonumber(options.seed))
    local n = tonumber(options.after)
    return function()
        n = options.after and n % count + 1 or math.random(count)
        local start = (n - 1) * width
        return all:sub(start + 1, start + tab - 1), all:sub(start + tab + 1, start + width - 1)
    end
end

function tally.get(path, header)
    return "GET " .. path .. " HTTP/1.1\r\nHost: " .. wrk.headers.Host .. "\r\n" .. header .. "\r\n\r\n"
end

function tally.post(path, form, authorization)
    local headers = { ["Content-Type"] = "application/x-www-form-urlencoded", Authorization = authorization }
    return wrk.format("POST", path, headers, form)
end

-- Where the reply redirects to, or nil.
function tally.location(status, headers)
    return (status == 302 or status == 303) and (headers.Location or headers.location) or nil
end

function tally.count(is_right, status, headers, body)
    if is_right then
        right = right + 1
        return
    end
    wrong = wrong + 1
    if wrong == 1 then
        first_wrong = status .. " " .. (tally.location(status, headers) or body):sub(1, 300):gsub("%s+", " ")
    end
end

local only_thread

function setup(thread)
    only_thread = thread
end

function done(summary, latency)
    local errors = summary.errors
    local lost = errors.connect + errors.read + errors.write + errors.timeout
    local cpu_seconds = os.clock() - only_thread:get("preparation")
    print("tally", only_thread:get("right"), only_thread:get("wrong") + lost, summary.duration,
        latency:percentile(99), cpu_seconds, only_thread:get("first_wrong"))
end

return tally
