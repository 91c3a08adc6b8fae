module HotwireLiveSearch
  # What a form's object says about one of its attributes. The object may be a record, a form object or nil.
  class Field
    # Like Rails' own fields, a form that has only a scope reads the instance variable of that name.
    def self.of(view, form, method)
      name = form.object_name.to_s
      new(form.object || (view.instance_variable_get("@#{name}") if name.match?(/\A[a-z_]\w*\z/i)), method)
    end

    def initialize(object, method)
      @object = object
      @method = method.to_s
    end

    def value = (@object.public_send(@method) if @object.respond_to?(@method) || ransack?)

    def multiple?
      return true if @method.end_with?("_ids") || (ransack? && @method.end_with?("_in", "_any", "_all"))
      value.respond_to?(:to_ary) || model.try(:columns_hash)&.[](@method).try(:array?) || false
    end

    def invalid?
      usual = @method.end_with?("_ids") ? @method.delete_suffix("_ids").pluralize : @method.delete_suffix("_id")
      names = [ @method, association&.name, usual ]
      @object.respond_to?(:errors) && names.compact.any? { |name| @object.errors[name.to_sym].present? }
    end

    # Whether the value is the one in the database, and so not one that a user has just sent.
    def saved? = @object.try(:persisted?) && !@object.try(:changed?) && @object.try(:errors).blank?

    def records = association ? Array.wrap(@object.public_send(association.name)) : []

    # The association's table, from which the records of other ids can be loaded.
    def table = (association.klass.all if association && !association.polymorphic?)

    # The column of the associated records that this attribute holds.
    def key = (association.association_primary_key if table)

    private
      # The object may be a decorator around the record.
      def model = (@object.try(:to_model) || @object).class

      def association
        @association ||= model.try(:reflect_on_all_associations)&.find do |reflection|
          next "#{reflection.name.to_s.singularize}_ids" == @method if reflection.collection?
          reflection.belongs_to? && reflection.foreign_key.to_s == @method
        end
      end

      # In older versions of Ransack, the object does not admit to the methods for its conditions.
      def ransack? = @object.class.name == "Ransack::Search"
  end
end
