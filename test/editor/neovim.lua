-- Attaches to the open lexicon, reads a hover, fixes the bare word on the last line, saves, and reports as JSON.
local function wait_for(what, find)
  local found
  assert(vim.wait(60000, function() found = find() return found end, 100), "gave up waiting for " .. what)
  return found
end

local function diagnostic_at(line, rule)
  local found = vim.diagnostic.get(0, { lnum = line })
  return vim.tbl_filter(function(each) return rule == nil or each.code == rule end, found)[1]
end

local function scenario()
  local id = vim.lsp.start_client({
    name = "phonolint",
    cmd = { vim.env.NODE, vim.env.PHONOLINT, "lsp", "--stdio" },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(0, id)
  local client = vim.lsp.get_client_by_id(id)
  local function request(method, params)
    params.textDocument = vim.lsp.util.make_text_document_params()
    local response = assert(client.request_sync(method, params, 30000, 0))
    assert(not response.err, vim.inspect(response.err))
    return response.result
  end

  local slip_line = tonumber(vim.env.SLIP_LINE) - 1
  local slip = wait_for("a learned finding", function() return diagnostic_at(slip_line) end)
  local hover = request("textDocument/hover", { position = { line = slip_line, character = slip.col } })

  local last = vim.api.nvim_buf_line_count(0)
  vim.api.nvim_buf_set_lines(0, last, last, true, { vim.env.NEW_WORD })
  -- The word is also out of order, and stays so.
  local function missing() return diagnostic_at(last, "missing-pronunciation") end
  local bare = wait_for("a finding on the new word", missing)
  local cursor = { line = last, character = 0 }
  local fixes = request("textDocument/codeAction", {
    range = { start = cursor, ["end"] = cursor },
    context = { diagnostics = vim.lsp.diagnostic.get_line_diagnostics(0, last) },
  })
  request("workspace/executeCommand", fixes[1].command)
  wait_for("the fix", function() return vim.fn.getline("$") ~= vim.env.NEW_WORD and not missing() end)
  vim.cmd("silent write")

  return { slip = slip, hover = hover.contents.value, bare = bare, fix = fixes[1].title }
end

local ok, result = pcall(scenario)
if ok then
  io.stdout:write(vim.json.encode(result))
  vim.cmd("qall!")
else
  io.stderr:write(tostring(result))
  vim.cmd("cquit!")
end
