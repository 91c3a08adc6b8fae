module HotwireLiveSearch
  # Drives one picker through Capybara, for `SystemTestHelper`. Each step is a function of picker_driver.js.
  class PickerDriver
    STEPS = File.read(File.expand_path("picker_driver.js", File.dirname(__FILE__)), encoding: "UTF-8").freeze

    def initialize(page, locator, options)
      @page, @locator, @options = page, locator, options
    end

    def pick(label, search, create)
      with_field(search) do
        options, chips = step("labels", create) || missing("The picker #{@locator.inspect} is still searching")
        # A multiple picker leaves its picks out of the list.
        found = best(options | chips, label, "option")
        (step("option", found, create) || missing("The list has changed")).click unless chips.include?(found)
      end
    end

    def unpick(label)
      with_field(nil) { step("unpick", best(step("picks"), label, "pick"))&.click }
    end

    private
      # Tries the block for as long as Capybara waits, and starts anew if the page replaces the picker meanwhile.
      def with_field(search)
        @page.document.synchronize(@options[:wait]) do
          @field ||= step("start", search, on: control) || missing("The field #{@locator.inspect} is not a picker")
          yield
        rescue *@page.driver.invalid_element_errors
          @field = nil
          raise
        end
      ensure
        close
      end

      # A picker without a select is found by its text field.
      def control
        kind = %i[ select fillable_field ].find { |selector| @page.all(selector, @locator, **@options).any? }
        @page.find(kind || :select, @locator, **@options)
      end

      # As in Capybara, the exact label wins, and a part of a label must belong to one only.
      def best(labels, label, kind)
        matches = labels.select { |other| other.squish == label.squish }.first(1)
        matches = labels.select { |other| other.squish.include?(label.squish) } if matches.empty?
        raise Capybara::Ambiguous, "#{label.inspect} matches #{matches.inspect} in #{@locator.inspect}" if matches.many?
        matches.first or missing("Unable to find the #{kind} #{label.inspect} in the picker #{@locator.inspect}")
      end

      # A pick may submit the form, and then the picker is gone.
      def close
        step "close" if @field
      rescue *@page.driver.invalid_element_errors
        nil
      end

      def step(name, *arguments, on: @field)
        on.evaluate_script("((field) => {\n#{STEPS}\nreturn steps(field).#{name}(...arguments) })(this)", *arguments)
      end

      def missing(message) = raise(Capybara::ElementNotFound, message)
  end
end
