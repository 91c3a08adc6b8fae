# These are the wrappers of simple_form's Bootstrap set-up, in short.
SimpleForm.setup do |config|
  config.browser_validations = false
  { default: "form-control", vertical_select: "form-select" }.each do |name, control|
    config.wrappers name, class: "mb-3" do |field|
      field.use :html5
      field.use :placeholder
      field.use :label
      field.use :input, class: control, error_class: "is-invalid"
      field.use :full_error, wrap_with: { class: "invalid-feedback" }
      field.use :hint, wrap_with: { class: "form-text" }
    end
  end
  config.wrapper_mappings = { select: :vertical_select }
end
