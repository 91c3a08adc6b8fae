class PostsController < ApplicationController
  before_action -> { @post = Post.find(params[:id]) }, except: :index

  def index
    @q = Post.ransack(conditions)
    @posts = @q.result.order(:id).page(params[:page]).per(filter_params[:per].presence)
    fresh_when etag: [ @posts, @posts.total_count ]
  end

  def update
    if @post.update(params.expect(post: [ :title ]))
      redirect_to @post, status: :see_other
    else
      render :edit, status: :unprocessable_content
    end
  end

  def destroy
    @post.destroy!
    redirect_to posts_path, notice: "Post deleted", status: :see_other
  end

  private
    helper_method def filter_params
      params.fetch(:q, {}).permit(:title_cont, :category_eq, :published_true, :s, :per, author_id_in: [])
    end

    # The checkbox keeps its hidden input for the tests' sake, and Ransack would take its "0" as a condition.
    helper_method def conditions
      filter_params.except(:per).to_h.reject { |name, value| Array(value).all?(&:blank?) || [ name, value ] == %w[ published_true 0 ] }
    end
end
